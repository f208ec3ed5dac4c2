// Chooses the track that is a file's picture. The copy, the stream, the poster and the thumbnails all use it.

import { type ProbedContents, type ProbedTrack, ratioOf } from "./probe-schema.ts";

const IMAGE_CODECS = ["mjpeg", "png", "bmp", "gif", "tiff", "webp"];

/** Where a track's last frame or sample ends, on the file's own clock. */
export function endOf(track: ProbedTrack): number | undefined {
  // Matroska has it in a tag, as hours, minutes and seconds.
  const tagged = track.tags.duration?.split(":").reduce((sum, part) => 60 * sum + Number(part), 0);
  return tagged || (track.duration && (track.start_time ?? 0) + track.duration);
}

/** A fragmented file's `nb_frames` counts only its first fragment, so the sampled packets count too. */
function hasSeveralFrames({ packets }: ProbedContents, { index, nb_frames = 0 }: ProbedTrack): boolean {
  return nb_frames > 1 || packets.filter(({ stream_index }) => stream_index === index).length > 1;
}

/** Whether a file has sound, and no picture but cover art: one that is flagged so, or a track of one image. */
export function isSoundOnly(found: ProbedContents): boolean {
  const isOneImage = (track: ProbedTrack) =>
    IMAGE_CODECS.includes(track.codec_name ?? "") &&
    !hasSeveralFrames(found, track) &&
    (track.nb_frames === 1 || (endOf(track) ?? Infinity) <= 1.1 / (ratioOf(track.r_frame_rate) ?? 1));
  return (
    found.streams.some(({ codec_type }) => codec_type === "audio") &&
    rankPictureTracks(found).every(isOneImage)
  );
}

/** Lists the video tracks, best first: a cover is not always flagged as one, and may be first and the default. */
export function rankPictureTracks(found: ProbedContents): ProbedTrack[] {
  function scoreOf(track: ProbedTrack): number {
    const { codec_name = "", disposition } = track;
    const moves = hasSeveralFrames(found, track);
    // Where a track's frames start late or are far apart, the sample shows no movement, and its codec decides.
    return moves ? 2 + (disposition.default ?? 0) : Number(!IMAGE_CODECS.includes(codec_name));
  }
  return found.streams
    .filter(({ codec_type }) => codec_type === "video")
    .filter(({ disposition }) => !disposition.attached_pic && !disposition.timed_thumbnails)
    .sort((first, second) => scoreOf(second) - scoreOf(first));
}
