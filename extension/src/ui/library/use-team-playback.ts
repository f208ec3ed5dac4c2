import type { Playback } from "@reelpass/shared/api";
import { openEmbed } from "@reelpass/ui/player/open-embed.ts";
import { openFile } from "@reelpass/ui/player/open-file.ts";
import type { OpenMedia } from "@reelpass/ui/player/playable.ts";
import { useEffect, useState } from "react";
import type { Video } from "../../store/database.ts";
import { useWorkspace } from "../workspace.ts";

/** Opens the video in a player, and keeps that player told of every way to watch it. */
export function useTeamPlayback({ value }: Video, playback: Playback | undefined): OpenMedia | undefined {
  const { serverUrl } = useWorkspace().session;
  const isOnline = useWorkspace().team.connection === "online";
  const [source, setSource] = useState<OpenMedia>();
  const { provider, id: embedId } = value.source.kind === "embed" ? value.source : {};
  const url = playback?.playbackUrl;

  useEffect(() => {
    if (!source && isOnline && provider && embedId) {
      setSource(openEmbed(serverUrl, { provider, id: embedId }, 0));
    } else if (!source && url) {
      setSource(openFile(url, 0));
    }
  }, [source, isOnline, serverUrl, provider, embedId, url]);
  useEffect(() => source?.close, [source]);
  return source;
}
