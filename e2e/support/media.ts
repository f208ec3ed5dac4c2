import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, play, videoOn } from "./test.ts";

/** Runs ffmpeg in `cwd`. Spaces part the arguments, and a no-break space stands for a space inside one. */
export function ffmpeg(cwd, args) {
  return promisify(execFile)(
    "ffmpeg",
    ["-loglevel", "error", "-y", ...args.split(" ").map((arg) => arg.replaceAll("\u00a0", " "))],
    { cwd },
  );
}

/** Opens a link as a recipient, and checks for a moving picture, sound, and the right size and length. */
export async function expectToPlay(page, url, { duration, height = 180, within = 0.3 }) {
  await page.goto(url);
  await play(page);
  const seen = await videoOn(page).evaluate((video) => {
    const context = new OffscreenCanvas(16, 9).getContext("2d");
    context.drawImage(video, 0, 0, 16, 9);
    const shades = new Set(context.getImageData(0, 0, 16, 9).data).size;
    return {
      duration: video.duration,
      height: video.videoHeight,
      hasPicture: shades > 8,
      hasSound: video.webkitAudioDecodedByteCount > 0,
    };
  });
  expect(seen).toMatchObject({ height, hasPicture: true, hasSound: true });
  expect(Math.abs(seen.duration - duration)).toBeLessThan(within);
  await videoOn(page).evaluate((video) => video.pause());
}
