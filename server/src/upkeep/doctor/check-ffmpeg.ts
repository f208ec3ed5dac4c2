import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { MINUTE } from "@reelpass/shared/time";
import { createFfmpegFinder, shortcomingsOf } from "../../media/ffmpeg/find-ffmpeg.ts";
import { createLog } from "../../platform/config/create-log.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { type Finding, failed, ok, warning } from "./finding.ts";

const TRIAL_ENCODE =
  "-nostdin -f lavfi -i color=size=64x64 -f lavfi -i sine -t 0.1 -c:v libx264 -c:a aac -f null -";

export async function checkFfmpeg({ ffmpeg }: Pick<Settings, "ffmpeg">): Promise<Finding> {
  const build = await createFfmpegFinder(ffmpeg, createLog({ logLevel: "silent" })).find();
  if (!build) {
    // ffmpeg is optional, unless the operator has named one.
    return (ffmpeg === "ffmpeg" ? warning : failed)(
      `There is no ${ffmpeg}, so there are no streams, and only files that browsers play can be shared. Install it, or give its path in --ffmpeg.`,
    );
  }
  const shortcomings = shortcomingsOf(build);
  if (shortcomings.length > 0) {
    return warning(`With ${ffmpeg}, ${shortcomings.join(". Also, ")}, and give its path in --ffmpeg.`);
  }
  return promisify(execFile)(build.path, TRIAL_ENCODE.split(" "), { timeout: MINUTE }).then(
    () => ok(`${ffmpeg} encodes H.264 and AAC, and has an ffprobe.`),
    () =>
      warning(
        `${ffmpeg} cannot encode with libx264 and AAC, which copies and streams use. Install a full build, such as Debian's, and give its path in --ffmpeg.`,
      ),
  );
}
