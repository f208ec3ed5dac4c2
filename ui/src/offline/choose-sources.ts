// What a member's player is offered when a video may be both on the server and kept on this device.

import type { OpenKept } from "@reelpass/client/kept/open-kept.ts";
import type { Playback } from "@reelpass/shared/api";
import { canOpen } from "../player/open-media.ts";
import { type Sources, urlsOf } from "../player/sources.ts";

export interface Copy extends Omit<OpenKept, "release"> {
  /** The files of the copies that this one replaced while the page was open, which still play. */
  replacedUrls?: string[];
}

export interface Situation {
  copy: Copy | undefined;
  /** The version of the sources that the server has now. */
  playbackVersion: string | undefined;
  /** The server's last answer, which may be from before the connection was lost. */
  server: Playback | undefined;
  /** False while offline, and while the server's answer has failed or is overdue. */
  isReachable: boolean;
}

/** Whether the server has anything that the copy lacks. If not, playing sends no request at all. */
export function needsServer(copy: Copy | undefined, playbackVersion: string | undefined): boolean {
  return copy?.quality !== "full" || copy.omits.length > 0 || copy.playbackVersion !== playbackVersion;
}

function fromCopy({ playback, quality, replacedUrls }: Copy): Sources {
  return {
    ...playback,
    // A file on this device takes no bandwidth, so it is never measured or left for the stream.
    files: playback.files.map((file) => ({ ...file, bitrate: 0 })),
    spareUrl: quality === "smaller" ? playback.files[0]?.url : undefined,
    outgoingUrls: replacedUrls,
  };
}

/** Adds to a full copy what only the server has: tiles, and the stream with its other sound tracks. */
function withOmitted(kept: Sources, { omits }: Copy, server: Playback): Sources {
  const { streamUrl, qualities, sounds } = server;
  return {
    ...kept,
    ...(omits.includes("sounds") && { streamUrl, qualities, sounds }),
    pages: kept.pages?.map((page, index) => ({ ...page, tilesUrl: server.pages?.[index]?.tilesUrl })),
    outgoingUrls: [...(kept.outgoingUrls ?? []), ...urlsOf(server)],
  };
}

/** Returns the sources to play. Undefined if there are none, or the server's are still awaited. */
export function chooseSources({
  copy,
  playbackVersion,
  server,
  isReachable,
}: Situation): Sources | undefined {
  if (!copy) {
    return server;
  }
  const kept = fromCopy(copy);
  const isCurrent = copy.playbackVersion === playbackVersion;
  if (!isReachable || (server && !canOpen(server))) {
    return isCurrent ? kept : { ...kept, media: copy.media };
  }
  if (!server) {
    return copy.quality === "full" ? kept : undefined;
  }
  const { captions, thumbnails } = isCurrent ? kept : server;
  const best =
    copy.quality === "full"
      ? withOmitted(kept, copy, server)
      : { ...server, spareUrl: kept.spareUrl, outgoingUrls: kept.outgoingUrls };
  return { ...best, captions, thumbnails };
}
