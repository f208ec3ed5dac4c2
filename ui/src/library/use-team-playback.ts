import type { Video } from "@reelpass/client/store/database.ts";
import type { Playback } from "@reelpass/shared/api";
import { useEffect, useState } from "react";
import { openEmbed } from "../player/open-embed.ts";
import { canWatch, openVideo } from "../player/open-video.ts";
import type { OpenMedia } from "../player/playable.ts";
import { useWorkspace } from "../workspace/workspace.ts";

export const loadStreamPlayer = () => import("../player/play-stream.ts");

/** Opens the video in a player, and keeps that player's sources up to date. */
export function useTeamPlayback({ value }: Video, playback: Playback | undefined): OpenMedia | undefined {
  const { session, team } = useWorkspace();
  const { serverUrl } = session;
  const isOnline = team.connection === "online";
  const [source, setSource] = useState<OpenMedia>();
  const { provider, id: embedId } = value.source.kind === "embed" ? value.source : {};

  useEffect(() => {
    if (provider && embedId) {
      if (!source && isOnline) {
        setSource(openEmbed(serverUrl, { provider, id: embedId }, 0));
      }
    } else if (!playback || !canWatch(playback)) {
      setSource(undefined);
    } else if (source) {
      source.selector?.update(playback);
    } else {
      setSource(openVideo(playback, 0, loadStreamPlayer));
    }
  }, [source, isOnline, serverUrl, provider, embedId, playback]);
  useEffect(() => source?.close, [source]);
  return source;
}
