import { fitsLength } from "../sources/playlist.ts";
import type { PartFetcher } from "./fetch-parts.ts";
import type { LoadedStream } from "./loaded-streams.ts";
import type { Segment } from "./manifest.ts";
import { segmentsOf } from "./read-stream.ts";
import { differenceFrom, isBlank } from "./stream-frames.ts";

// Which stream a script-fed player is playing. Two cuts of one film are often equally long, so length only
// rules streams out. What the page loaded decides, then the picture, and otherwise the sender.

/** Thresholds for the mean pixel difference, out of 255. Two renditions of one frame differ by about 2. */
const SAME_PICTURE = 6;
const OTHER_PICTURE = 12;

export interface Player {
  /** NaN until it has loaded. */
  duration: number;
  currentTime: number;
  frame: Blob | undefined;
}

export function smallestPictureOf({ manifest }: LoadedStream, fetcher: PartFetcher): Promise<Segment[]> {
  const smallest = manifest.pictures.at(-1);
  return smallest ? segmentsOf(smallest.rendition, fetcher.readPlaylist) : Promise.resolve([]);
}

async function narrowByPicture(player: Player, streams: LoadedStream[], fetcher: PartFetcher) {
  const frame = streams.length > 0 && player.frame && (await createImageBitmap(player.frame));
  if (!frame || isBlank(frame)) {
    return { candidates: streams, isCertain: false };
  }
  const differences = await Promise.all(
    streams.map((stream) =>
      smallestPictureOf(stream, fetcher)
        .then((segments) => differenceFrom(frame, player.currentTime, segments, fetcher))
        // One that cannot be decoded is neither ruled in nor out.
        .catch(() => Number.NaN),
    ),
  );
  const isRuledOut = (difference = Number.NaN) => Number.isFinite(difference) && difference > OTHER_PICTURE;
  const candidates = streams.filter((_, index) => !isRuledOut(differences[index]));
  return {
    candidates,
    isCertain: candidates.length === 1 && differences.some((difference) => difference < SAME_PICTURE),
  };
}

/** Narrows the streams to those that the player may be playing. If `isCertain`, there is exactly one. */
export async function chooseStream(
  player: Player,
  streams: LoadedStream[],
  { isLogComplete, hasSimilarPlayer }: { isLogComplete: boolean; hasSimilarPlayer: boolean },
  fetcher: PartFetcher,
): Promise<{ candidates: LoadedStream[]; isCertain: boolean }> {
  const fitting = streams.filter((stream) => fitsLength(player.duration, stream.duration));
  const loaded = fitting.filter(({ isLoaded }) => isLoaded);
  const hasStarted = !Number.isNaN(player.duration);
  const candidates = isLogComplete && hasStarted && loaded.length > 0 ? loaded : fitting;
  const hasProof = isLogComplete && (loaded.length > 0 || !hasStarted) && !hasSimilarPlayer;
  return candidates.length === 1 && hasProof
    ? { candidates, isCertain: true }
    : narrowByPicture(player, candidates, fetcher);
}
