import { API_PREFIX } from "@reelpass/shared/paths";
import { openEmbed } from "@reelpass/ui/player/open-embed.ts";
import { openFile } from "@reelpass/ui/player/open-file.ts";
import type { OpenMedia } from "@reelpass/ui/player/playable.ts";
import { useEffect, useState } from "react";
import type { Video } from "../../store/database.ts";
import { askServer } from "../../store/session.ts";
import { useWorkspace } from "../workspace.ts";

/** Opens the video for a team member, which counts no view. Once open, it stays through a spell offline. */
export function useTeamPlayback({ id, value, facts }: Video): OpenMedia | undefined {
  const { session, team } = useWorkspace();
  const { serverUrl } = session;
  const [source, setSource] = useState<OpenMedia>();
  const { provider, id: embedId } = value.source.kind === "embed" ? value.source : {};
  const canOpen =
    !source && team.connection === "online" && (provider !== undefined || facts.media?.status === "ready");

  useEffect(() => {
    let isWanted = canOpen;
    function open(): void {
      if (isWanted && provider && embedId) {
        setSource(openEmbed(serverUrl, { provider, id: embedId }, 0));
      } else if (isWanted) {
        askServer<{ path: string }>("POST", `/videos/${id}/tickets`).then(
          ({ path }) => isWanted && setSource(openFile(serverUrl + API_PREFIX + path, 0)),
          () => setTimeout(open, 3000),
        );
      }
    }
    open();
    return () => {
      isWanted = false;
    };
  }, [canOpen, serverUrl, id, provider, embedId]);
  useEffect(() => source?.close, [source]);
  return source;
}
