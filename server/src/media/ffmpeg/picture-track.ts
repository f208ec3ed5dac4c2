// Chooses the track that is a file's picture. The copy, the stream, the poster and the thumbnails all use it.

import type { ProbedContents, ProbedTrack } from "./probe-schema.ts";

const IMAGE_CODECS = ["mjpeg", "png", "bmp", "gif", "tiff", "webp"];

/** Lists the video tracks, best first: a cover is not always flagged as one, and may be first and the default. */
export function rankPictureTracks({ streams, packets }: ProbedContents): ProbedTrack[] {
  function scoreOf({ index, nb_frames = 0, codec_name = "", disposition }: ProbedTrack): number {
    const moves = nb_frames > 1 || packets.filter(({ stream_index }) => stream_index === index).length > 1;
    // Where a track's frames start late or are far apart, the sample shows no movement, and its codec decides.
    return moves ? 2 + (disposition.default ?? 0) : Number(!IMAGE_CODECS.includes(codec_name));
  }
  return streams
    .filter(({ codec_type }) => codec_type === "video")
    .filter(({ disposition }) => !disposition.attached_pic && !disposition.timed_thumbnails)
    .sort((first, second) => scoreOf(second) - scoreOf(first));
}
