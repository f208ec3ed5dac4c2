import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import {
  childPlaylists,
  DRM_REASON,
  hasDrm,
  hasSeveralPeriods,
  LIVE_REASON,
  type Playlist,
  playlistDuration,
  playlistKind,
} from "../sources/playlist.ts";
import { type Manifest, mainSoundOf, type Rendition, type Segment, unreadableStream } from "./manifest.ts";
import { readDash } from "./read-dash.ts";
import { readHls, readHlsSegments } from "./read-hls.ts";

export type ReadPlaylist = (url: string) => Promise<Playlist>;

/** The segments to fetch for one video rendition and one audio track. */
export interface Stream {
  picture: Segment[];
  /** Undefined if the sound is within the picture's segments. */
  sound: Segment[] | undefined;
  subtitles: Manifest["subtitles"];
}

function refuseUnlessCopyable(playlist: Playlist): void {
  if (hasDrm(playlist)) {
    throw new TransferError(DRM_REASON);
  }
  if (childPlaylists(playlist).length === 0 && !Number.isFinite(playlistDuration(playlist))) {
    throw new TransferError(LIVE_REASON, { canRecord: true });
  }
  if (hasSeveralPeriods(playlist)) {
    throw new TransferError("This stream is in several parts, which cannot be joined.", { canRecord: true });
  }
}

/** Runs a parser, and replaces its error with one that the sender can understand. */
function parsing<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    console.warn("A playlist could not be read", error);
    throw unreadableStream();
  }
}

export function readManifest(playlist: Playlist): Manifest {
  return parsing(() => (playlistKind(playlist.text) === "hls" ? readHls(playlist) : readDash(playlist)));
}

export async function segmentsOf(rendition: Rendition, readPlaylist: ReadPlaylist): Promise<Segment[]> {
  if ("segments" in rendition) {
    return rendition.segments;
  }
  const playlist = await readPlaylist(rendition.playlistUrl);
  refuseUnlessCopyable(playlist);
  return parsing(() => readHlsSegments(playlist, rendition.definitions));
}

/** Lists the segments of the best video rendition, with the requested audio track or else the main one. */
export async function readStream(
  playlist: Playlist,
  soundId: string | undefined,
  readPlaylist: ReadPlaylist,
): Promise<Stream> {
  refuseUnlessCopyable(playlist);
  const manifest = readManifest(playlist);
  const [best] = manifest.pictures;
  if (!best) {
    throw new TransferError("The stream has no picture.");
  }
  const { qualities = [] } = manifest.sounds.find(({ id }) => id === soundId) ?? mainSoundOf(manifest) ?? {};
  const { rendition } = qualities.find(({ group }) => group === best.soundGroup) ?? qualities[0] ?? {};
  const [picture, sound] = await Promise.all([
    segmentsOf(best.rendition, readPlaylist),
    rendition && segmentsOf(rendition, readPlaylist),
  ]);
  if (picture.every(({ isGap }) => isGap)) {
    throw unreadableStream();
  }
  return { picture, sound, subtitles: manifest.subtitles };
}
