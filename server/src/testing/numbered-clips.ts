// Clips whose frames say their own number, and ways to read back what a player would get.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { run } from "./clips.ts";

/** Ten black or white bits across the picture. `line` is ffmpeg's arguments, with `NUMBERED` in the place of the input. */
export async function makeWith(folder, name, line, { rate = "25", seconds = 7, size = "320x180" } = {}) {
  const bits = "geq=lum='16+219*mod(floor(N/pow(2,floor(X/2))),2)':cb=128:cr=128";
  const numbered = `color=s=20x2:r=${rate}:d=${seconds},format=yuv420p,${bits},scale=${size}:flags=neighbor,setsar=1`;
  const args = line
    .split(" ")
    .flatMap((arg) => (arg === "NUMBERED" ? ["-f", "lavfi", "-i", numbered] : [arg]));
  await run("ffmpeg", ["-loglevel", "error", "-y", ...args, join(folder, name)], { cwd: folder });
  return join(folder, name);
}

async function decode(path, args) {
  const options = { encoding: "buffer", maxBuffer: 1e9 };
  return run("ffmpeg", ["-hide_banner", "-copyts", "-i", path, ...args, "-"], options);
}

/** Each frame's burnt-in number, and its time. */
export async function framesOf(path) {
  const filters = "scale=10:1:flags=area,format=gray,showinfo";
  const { stdout, stderr } = await decode(path, [
    "-map",
    "0:V:0",
    "-vf",
    filters,
    "-fps_mode",
    "passthrough",
    "-f",
    "rawvideo",
  ]);
  const [, over, under] = /config in time_base: (\d+)\/(\d+)/.exec(stderr);
  return [...String(stderr).matchAll(/ n: *\d+ pts: *(-?\d+)/g)].map(([, ticks], index) => ({
    number: [...stdout.subarray(10 * index, 10 * index + 10)].reduce(
      (sum, shade, bit) => sum + (shade > 128 ? 2 ** bit : 0),
      0,
    ),
    time: (ticks * over) / under,
  }));
}

/** The first frame as RGB, read by the file's own colour tags. */
export async function pictureOf(path) {
  const { stdout } = await decode(path, [
    "-frames:v",
    "1",
    "-sws_flags",
    "accurate_rnd+full_chroma_int",
    "-c:v",
    "ppm",
    "-pix_fmt",
    "rgb24",
    "-f",
    "image2pipe",
  ]);
  const [head, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(stdout.toString("latin1", 0, 30));
  const pixel = (x, y) => {
    const at = head.length + 3 * (y * width + x);
    return [...stdout.subarray(at, at + 3)];
  };
  return { width: Number(width), height: Number(height), pixel };
}

/** The left and right samples at 48 kHz. */
export async function soundOf(path) {
  const { stdout } = await decode(path, ["-map", "0:a:0", "-ac", "2", "-ar", "48000", "-f", "f32le"]);
  const both = new Float32Array(Uint8Array.from(stdout).buffer);
  return [0, 1].map((side) => both.filter((_, index) => index % 2 === side));
}

/** The amplitude of one frequency in the second that starts half a second in. */
export function toneIn(samples, hertz) {
  let [sine, cosine] = [0, 0];
  for (let index = 24_000; index < 72_000; index++) {
    sine += samples[index] * Math.sin((2 * Math.PI * hertz * index) / 48_000);
    cosine += samples[index] * Math.cos((2 * Math.PI * hertz * index) / 48_000);
  }
  return Math.hypot(sine, cosine) / 24_000;
}

/** A recipient of a link, who fetches what it offers into `folder`. */
export async function recipientOf(server, link, folder) {
  const guest = await server.guest(link.token);
  const get = (url, options = {}) =>
    fetch(url, { ...options, headers: { authorization: `Bearer ${guest.grantToken}` } });
  const video = async () => (await guest("GET", "/grant/video")).body;
  let count = 0;

  async function bytesAt(url) {
    const response = await get(url);
    if (!response.ok) {
      throw new Error(
        `${response.status} for ${url}: ${server.logs.filter((line) => /"level":[45]0/.test(line)).join("")}`,
      );
    }
    return Buffer.from(await response.arrayBuffer());
  }

  async function save(...parts) {
    const path = join(folder, `fetched-${guest.grantToken}-${++count}`);
    await writeFile(path, Buffer.concat(parts));
    return path;
  }

  const inStream = async (path) => new URL(path, (await video()).streamUrl).href;
  return {
    guest,
    get,
    video,
    bytesAt,
    inStream,
    fetchFile: async (name) => save(await bytesAt((await video())[name])),
    /** A whole rendition as one file. Backwards, every segment comes from an encoder run of its own. */
    async fetchRendition(name, { backwards = false } = {}) {
      const playlist = await inStream(`${name}/index.m3u8`);
      const names = String(await bytesAt(playlist)).match(/^\d+\.m4s$/gm);
      const segments = new Map();
      for (const segment of backwards ? names.toReversed() : names) {
        segments.set(segment, await bytesAt(new URL(segment, playlist)));
      }
      return save(
        await bytesAt(new URL("init.mp4", playlist)),
        ...names.map((segment) => segments.get(segment)),
      );
    },
  };
}
