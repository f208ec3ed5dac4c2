import { CaptionError, type Cue } from "@reelpass/shared/cues";
import { decodeUnicode } from "@reelpass/shared/decode-captions";
import { decodeCodePage } from "@reelpass/shared/decode-code-page";
import { countLate, moveToTimecode, type VideoTiming } from "@reelpass/shared/fit-captions";
import { formatCount, formatDuration } from "@reelpass/shared/format";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import { UNCHECKED_TIMES } from "@reelpass/shared/saved-captions";
import { ApiError } from "../../platform/http/api-error.ts";

const badCaptions = (message: string) => new ApiError(400, "badCaptions", message);

async function parseFile(file: Uint8Array, language: string) {
  try {
    const unicode = decodeUnicode(file);
    const { text, warning } =
      unicode === undefined ? await decodeCodePage(file, language) : { text: unicode };
    return { cues: parseCaptions(text), warning };
  } catch (error) {
    throw error instanceof CaptionError ? badCaptions(error.message) : error;
  }
}

/** Reads a caption file for a video, with a warning for each guess or change. Throws a 400 if no cue would ever show. */
export async function readCues(
  file: Uint8Array,
  language: string,
  video: VideoTiming,
): Promise<{ cues: Cue[]; warnings: string[] }> {
  const { cues: written, warning } = await parseFile(file, language);
  const cues = moveToTimecode(written, video) ?? written;
  const late = countLate(cues, video.duration);
  const early = written.length - cues.length;
  const end = formatDuration(video.duration ?? 0);
  if (late === cues.length) {
    throw badCaptions(
      `The captions start at ${formatDuration(cues[0]?.start ?? 0)}, but the video ends at ${end}. Check that they are for this video, and export them with times that start from zero.`,
    );
  }
  const warnings = [
    warning,
    !video.duration && UNCHECKED_TIMES,
    cues !== written &&
      `The times were moved to match the video's timecode, which starts at ${video.startTimecode}.`,
    early > 0 && `Left out ${formatCount(early, "line")} from before the video starts.`,
    late > 0 && `The video ends at ${end}, so ${formatCount(late, "line")} will never show.`,
  ];
  return { cues, warnings: warnings.filter((each) => typeof each === "string") };
}
