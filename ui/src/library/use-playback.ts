import type { Session, Video } from "@reelpass/client/store/database.ts";
import { askServer, requireSession, serverSupports } from "@reelpass/client/store/session.ts";
import { readVideo } from "@reelpass/client/store/videos.ts";
import type { Playback } from "@reelpass/shared/api";
import { API_PREFIX } from "@reelpass/shared/paths";
import { withAddresses } from "@reelpass/shared/playback";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { ComparedVersion } from "../compare/compare.tsx";
import type { LoadMap } from "../compare/use-cut-map.ts";
import { useWorkspace } from "../workspace/workspace.ts";

const RETRY_DELAY = 3000;

type TicketPath = `/videos/${string}/tickets/${string}`;

async function readPlayback(session: Session, ticketPath: TicketPath): Promise<Playback> {
  const address = (path: string) => session.serverUrl + API_PREFIX + path;
  if (serverSupports(session, "playback")) {
    return withAddresses(await askServer("GET", `${ticketPath}/playback`), address);
  }
  const playbackUrl = address(ticketPath);
  const files = [{ url: playbackUrl, type: "video/mp4", bitrate: 0 }];
  return {
    playbackUrl,
    files,
    posterUrl: null,
    streamUrl: null,
    qualities: [],
    sounds: [],
    captions: [],
    thumbnails: null,
  };
}

async function askForTicket(videoId: string): Promise<TicketPath> {
  return (await askServer("POST", `/videos/${videoId}/tickets`)).path as TicketPath;
}

export async function loadVersion(teamId: string, videoId: string): Promise<ComparedVersion> {
  const playback = await readPlayback(await requireSession(), await askForTicket(videoId));
  return { video: (await readVideo(teamId, videoId))?.facts.media ?? {}, playback };
}

export const loadMap: LoadMap = (videoId, fromId) =>
  askServer("GET", `/videos/${videoId}/changes?from=${fromId}`);

/** Loads a member's playback sources for a video, which count no view. Keeps them while the device is offline. */
export function usePlayback({ id, facts: { media } }: Video): Playback | undefined {
  const { session, team } = useWorkspace();
  const ticketPath = useRef<TicketPath>(undefined);
  const [playback, setPlayback] = useState<Playback>();
  const read = useEffectEvent(async () => {
    ticketPath.current ??= await askForTicket(id);
    return readPlayback(session, ticketPath.current);
  });
  const isKnown = serverSupports(session, "playback") || media?.status === "ready";
  const version = team.connection === "online" && isKnown ? (media?.playbackVersion ?? "") : undefined;

  useEffect(() => {
    let isWanted = version !== undefined;
    function load(): void {
      if (isWanted) {
        read().then(
          (answer) => isWanted && setPlayback(answer),
          (error) => {
            // A ticket lasts 12 hours. Whatever else went wrong, the next try may pass.
            ticketPath.current = error.status === 401 ? undefined : ticketPath.current;
            setTimeout(load, RETRY_DELAY);
          },
        );
      }
    }
    load();
    return () => {
      isWanted = false;
    };
  }, [version]);
  return playback;
}
