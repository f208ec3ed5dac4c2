import type { Video } from "@reelpass/client/store/database.ts";
import { useEffect, useRef, useState } from "react";
import { openEmbed } from "../player/open-embed.ts";
import { canOpen, isSameKind, openMedia } from "../player/open-media.ts";
import type { OpenMedia } from "../player/playable.ts";
import type { Sources } from "../player/sources.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import type { Moment } from "./version-switch.ts";

export const loadStreamPlayer = () => import("../player/play-stream.ts");

/** A version that is shorter than the moment opens this many seconds before its end, and so on a frame. */
const END_MARGIN = 0.01;

/** Opens the video in a player, at `moment` if one is given, and keeps that player's sources up to date. */
export function useTeamPlayback(
  { value, facts }: Video,
  playback: Sources | undefined,
  moment?: Moment,
): OpenMedia | undefined {
  const { session, team } = useWorkspace();
  const { serverUrl } = session;
  const isOnline = team.connection === "online";
  const [source, setSource] = useState<OpenMedia>();
  const { provider, id: embedId } = value.source.kind === "embed" ? value.source : {};
  const last = Math.max(0, (facts.media?.duration || Number.POSITIVE_INFINITY) - END_MARGIN);
  const carried = moment && isSameKind(moment, { kind: facts.media?.mediaKind }) ? moment : undefined;
  const startAt = Math.min(carried?.seconds ?? 0, last);
  const plays = carried?.isPlaying === true && startAt < last;
  /** Where the player stood when it lost its last source, as when a kept copy is removed offline. */
  const lostAt = useRef<number>(undefined);

  useEffect(() => {
    if (provider && embedId) {
      if (!source && isOnline) {
        setSource(openEmbed(serverUrl, { provider, id: embedId }, startAt));
      }
    } else if (!playback || !canOpen(playback)) {
      lostAt.current = source?.media.currentTime ?? lostAt.current;
      setSource(undefined);
    } else if (source && isSameKind(source, playback)) {
      source.selector?.update(playback);
    } else {
      setSource(openMedia(playback, lostAt.current ?? startAt, loadStreamPlayer));
    }
  }, [source, isOnline, serverUrl, provider, embedId, playback, startAt]);
  useEffect(() => source?.close, [source]);
  useEffect(() => {
    if (!source || !plays) {
      return;
    }
    // If the browser refuses, the video stays paused with its play button showing.
    const play = () => void source.media.play().catch(() => undefined);
    if (!provider) {
      return play();
    }
    // An embed's frame takes commands only once it has reported its state.
    source.media.addEventListener("timeupdate", play, { once: true });
    return () => source.media.removeEventListener("timeupdate", play);
  }, [source, plays, provider]);
  return source;
}
