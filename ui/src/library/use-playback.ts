import type { Session, Video } from "@reelpass/client/store/database.ts";
import { askServer, requireSession, serverSupports } from "@reelpass/client/store/session.ts";
import { readVideo } from "@reelpass/client/store/videos.ts";
import type { Playback } from "@reelpass/shared/api";
import { API_PREFIX } from "@reelpass/shared/paths";
import { withAddresses } from "@reelpass/shared/playback";
import { useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import type { ComparedVersion } from "../compare/compare.tsx";
import type { LoadMap } from "../compare/use-cut-map.ts";
import { chooseSources, needsServer } from "../offline/choose-sources.ts";
import { useKeptCopy } from "../offline/use-kept-copy.ts";
import type { Sources } from "../player/sources.ts";
import { useWorkspace } from "../workspace/workspace.ts";

const RETRY_DELAY = 3000;
/** How long the server's sources are awaited before a smaller copy plays instead. */
const LONGEST_WAIT = 2500;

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

/** Loads the server's sources for a video while they are needed. Keeps them while the device is offline. */
function useServerPlayback({ id, facts: { media } }: Video, isNeeded: boolean) {
  const { session, team } = useWorkspace();
  const ticketPath = useRef<TicketPath>(undefined);
  const [server, setServer] = useState<Playback>();
  const [isOverdue, setIsOverdue] = useState(false);
  const read = useEffectEvent(async () => {
    ticketPath.current ??= await askForTicket(id);
    return readPlayback(session, ticketPath.current);
  });
  const isOnline = team.connection === "online";
  const isKnown = serverSupports(session, "playback") || media?.status === "ready";
  const version = isNeeded && isOnline && isKnown ? (media?.playbackVersion ?? "") : undefined;

  useEffect(() => {
    let isWanted = version !== undefined;
    const timer = isWanted ? setTimeout(setIsOverdue, LONGEST_WAIT, true) : undefined;
    function load(): void {
      if (isWanted) {
        read().then(
          (answer) => {
            if (isWanted) {
              clearTimeout(timer);
              setServer(answer);
              setIsOverdue(false);
            }
          },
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
      clearTimeout(timer);
      setIsOverdue(false);
    };
  }, [version]);
  return { server, isReachable: isOnline && !isOverdue };
}

/** Gives a member's sources for a video, which count no view: its kept copy, the server's, or some of each. */
export function usePlayback(video: Video): Sources | undefined {
  const playbackVersion = video.facts.media?.playbackVersion;
  const opened = useKeptCopy(video.id);
  const copy = opened ?? undefined;
  const { server, isReachable } = useServerPlayback(
    video,
    opened !== null && needsServer(copy, playbackVersion),
  );
  const chosen = useMemo(
    () => chooseSources({ copy, playbackVersion, server, isReachable }),
    [copy, playbackVersion, server, isReachable],
  );
  // The player goes on with what it has while the server's sources are on their way.
  const [last, setLast] = useState(chosen);
  const sources = chosen ?? (isReachable ? last : undefined);
  if (sources !== last) {
    setLast(sources);
  }
  return sources;
}
