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
export async function expectToPlay(page, url, { duration, height = 180, within = 0.3, isColourful = true }) {
  await page.goto(url);
  await play(page);
  const seen = await videoOn(page).evaluate(
    (video, fewestShades) => {
      const context = new OffscreenCanvas(16, 9).getContext("2d");
      context.drawImage(video, 0, 0, 16, 9);
      const shades = new Set(context.getImageData(0, 0, 16, 9).data).size;
      return {
        duration: video.duration,
        height: video.videoHeight,
        hasPicture: shades > fewestShades,
        hasSound: video.webkitAudioDecodedByteCount > 0,
      };
    },
    isColourful ? 8 : 2,
  );
  expect(seen).toMatchObject({ height, hasPicture: true, hasSound: true });
  expect(Math.abs(seen.duration - duration)).toBeLessThan(within);
  await videoOn(page).evaluate((video) => video.pause());
}

async function decode(path, args) {
  const options = { encoding: "buffer", maxBuffer: 100_000_000 };
  const { stdout, stderr } = await promisify(execFile)(
    "ffmpeg",
    ["-v", "error", "-i", path, ...args.split(" "), "-"],
    options,
  );
  expect(String(stderr)).toBe("");
  return stdout;
}

/**
 * What a marked clip shows and sounds like in the middle of each second, such as "red 400". The sound is read
 * without its timestamps, as a browser plays it, so a hole in it would show.
 */
export async function readMarks(path) {
  const pixels = await decode(path, "-vf fps=2,crop=2:2,scale=1:1 -f rawvideo -pix_fmt rgb24");
  const samples = await decode(path, "-ac 1 -ar 8000 -f s8");
  return Array.from({ length: Math.round(pixels.length / 6 - 0.1) }, (_, second) => {
    const pixel = [...pixels.subarray(second * 6 + 3, second * 6 + 6)];
    const wave = new Int8Array(samples.subarray(second * 8000 + 3000, second * 8000 + 5000));
    const rises = wave.filter((value, index) => value > 2 && wave[index - 1] <= 2).length;
    return `${["red", "green", "blue"][pixel.indexOf(Math.max(...pixel))]} ${Math.round(rises / 25) * 100}`;
  });
}
