// Marks a video ready, with its checked copy. A copy that does not match comes with a note, or is left out.

import { formatDuration } from "@reelpass/shared/format";
import { applyTransition, isUnchangedSince, transitionVideo } from "../catalog/change-video.ts";
import { hasSameLength } from "../catalog/footage.ts";
import { sourceOf } from "../catalog/source.ts";
import { storeFile } from "../catalog/store-file.ts";
import type { CheckedCopy } from "./check-copy.ts";
import type { PlaybackType } from "./media-worker.ts";
import type { ConversionContext } from "./needs.ts";

const STREAM_ONLY =
  "The server could not make a complete playable copy of this video, so it plays as a stream. The original is intact.";

type Mismatch = NonNullable<CheckedCopy["mismatch"]>;

export function compareFootage({ original, copy }: Mismatch): string {
  const [made, given] = [copy, original].map(
    ({ frames, seconds, soundSeconds }) =>
      `${frames} frames in ${formatDuration(Math.round(Math.max(seconds, soundSeconds)))}`,
  );
  return `the copy has ${made}, and the original ${given}`;
}

function describeMismatch(mismatch: Mismatch): string {
  return `The server could not make an exact playable copy of this video: ${compareFootage(mismatch)}. Watch it through before you share it. The original is intact.`;
}

export async function publishCopy(
  { needs, video }: ConversionContext,
  path: string,
  playbackType: PlaybackType,
  { measures, mismatch, contradictsHeader }: CheckedCopy,
  originalRate: number | null = null,
): Promise<void> {
  // A stream is as long as the header says, so it would leave footage out.
  const streamId = contradictsHeader ? null : video.streamId;
  const hasStream = streamId !== null && needs.ffmpegFinder.seemsPresent();
  if (mismatch && hasStream && !hasSameLength(mismatch.original, mismatch.copy)) {
    // Players prefer a file, and would never reach the footage that only the stream has.
    await transitionVideo(needs, video, "becomePlayable", { playbackType: null, error: STREAM_ONLY });
    return;
  }
  const frameRate = sourceOf(video)?.picture.frameRate ?? originalRate ?? measures.frameRate;
  const error = mismatch ? describeMismatch(mismatch) : null;
  const columns = { playbackType, ...measures, frameRate, streamId, error };
  await storeFile(
    needs,
    video,
    { kind: "playable", content: path },
    (change, current) =>
      isUnchangedSince(current, video) && applyTransition(change, current, "becomePlayable", columns),
  );
}
