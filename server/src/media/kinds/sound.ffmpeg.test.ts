import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { run } from "../../testing/clips.ts";
import { marked, near, pixelAt, shareFile } from "../../testing/kinds.ts";
import { clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";

/** Noise for three seconds, which a variable bit rate spends most on, then silence with a click at second 7. */
const CLICK = "aevalsrc='if(lt(t,3),0.2*random(0)-0.1,0.9*between(t,7,7.002))':d=8:s=44100";

async function makeSound(name, options) {
  const folder = await temporaryFolder();
  await marked(64, 64).jpeg().toFile(join(folder, "cover.jpg"));
  const args = ["-v", "error", "-f", "lavfi", "-i", CLICK, ...options.split(" ").filter(Boolean), name];
  await run("ffmpeg", args, { cwd: folder });
  return join(folder, name);
}

/** Seeks by the file's index, as a player does, and gives the time of the first loud sample from there. */
async function clickTimeIn(bytes) {
  const path = join(await temporaryFolder(), "copy.mp4");
  await writeFile(path, bytes);
  // Lands a second early, since newer releases of ffmpeg drop the packet that a seek lands in.
  const seek = ["-copyts", "-ss", "5", "-i", path, "-af", "atrim=start=6"];
  const args = ["-v", "error", ...seek, "-ac", "1", "-ar", "8000", "-f", "s8", "-"];
  const { stdout } = await run("ffmpeg", args, { encoding: "buffer" });
  return 6 + new Int8Array(stdout).findIndex((sample) => sample > 20) / 8000;
}

const WITH_COVER = "-i cover.jpg -map 0 -map 1 -c:v copy";

it.each([
  ["a.wav", "-c:a pcm_s24le -ac 6"],
  ["a.aiff", ""],
  ["a.flac", ""],
  ["variable.mp3", "-q:a 2"],
  ["a.ogg", "-c:a libvorbis"],
  ["a.opus", ""],
  ["a.mp4", ""],
  ["a.webm", ""],
])("plays %s with its click in place, in the copy and in the waveform", async (name, options) => {
  const shown = await shareFile(await testServer(), await makeSound(name, options));
  expect(shown).toMatchObject({
    kind: "audio",
    duration: expect.closeTo(8, 1),
    width: null,
    streamUrl: null,
  });
  const copy = await shown.get(shown.playbackUrl);
  expect(copy.type).toBe("audio/mp4");
  expect(Math.abs((await clickTimeIn(copy.bytes)) - 7)).toBeLessThan(0.01);
  const { bytes: peaks } = await shown.get(shown.waveformUrl);
  expect(peaks).toHaveLength(4096);
  const firstLoud = peaks.findIndex((peak, index) => index > 2048 && peak > 30);
  expect(Math.abs((firstLoud / 4096) * shown.duration - 7)).toBeLessThan(0.01);
});

it.each([
  ["bare.aac", ""],
  ["unindexed.mp3", "-q:a 2 -write_xing 0"],
])("takes the length of %s from its samples, since it states none", async (name, options) => {
  const shown = await shareFile(await testServer(), await makeSound(name, options));
  expect(Math.abs(shown.duration - 8)).toBeLessThan(0.1);
});

it.each([
  ["a.mp3", WITH_COVER],
  ["a.m4a", `${WITH_COVER} -disposition:v attached_pic`],
  ["unflagged.mp4", WITH_COVER],
  ["unflagged.mkv", WITH_COVER],
])(
  "takes %s, whose only picture is a cover, for sound, with the cover as its poster",
  async (name, options) => {
    const shown = await shareFile(await testServer(), await makeSound(name, options));
    expect(shown).toMatchObject({ status: "ready", kind: "audio" });
    expect(await pixelAt(await shown.poster(), 8, 8)).toEqual(near(255, 0, 0));
  },
);

it("finds FLAC behind an ID3 tag, and a video in an M4A", async () => {
  const server = await testServer();
  const tag = Buffer.concat([Buffer.from("49443304000000004000", "hex"), Buffer.alloc(8192)]);
  const tagged = Buffer.concat([tag, await readFile(await makeSound("a.flac", ""))]);
  const flac = await shareFile(server, tagged, { allowDownload: true });
  expect([flac.status, (await flac.get(flac.downloadUrl)).type]).toEqual(["ready", "audio/flac"]);
  const video = await readFile(clipPath());
  video.write("M4A ", 8);
  expect(await shareFile(server, video)).toMatchObject({ status: "ready", kind: "video" });
});

it("keeps as videos a fragmented Motion JPEG, and an animated PNG with long metadata", async () => {
  const server = await testServer();
  const moving = "-f lavfi -i testsrc=d=1:s=64x48:r=10 -shortest";
  const fragmented = await makeSound("a.mov", `${moving} -c:v mjpeg -frag_duration 50000`);
  const animated = await readFile(await makeSound("a.apng", moving));
  const note = Buffer.alloc(12 + 6000, "teXt");
  note.writeUInt32BE(6000);
  for (const file of [fragmented, Buffer.concat([animated.subarray(0, 33), note, animated.subarray(33)])]) {
    expect(await shareFile(server, file)).toMatchObject({ status: "ready", kind: "video" });
  }
});

it("says when a WAV is cut off, and takes one whose header states no length", async () => {
  const server = await testServer();
  const wav = await readFile(await makeSound("a.wav", ""));
  expect((await shareFile(server, wav.subarray(0, wav.length / 2))).error).toContain("cut off");
  expect((await shareFile(server, wav.fill(0xff, 4, 8))).status).toBe("ready");
});

it("draws a poster from the waveform, and makes a lost waveform again", async () => {
  const server = await testServer();
  const shown = await shareFile(server, await makeSound("a.wav", ""));
  expect(await pixelAt(await shown.poster(), 73, 360)).toEqual(near(154, 164, 184));
  const before = await shown.get(shown.waveformUrl);
  const [{ key }] = await server.storedFiles("waveform");
  await rm(server.running.services.media.pathOf(key));
  expect(await shown.get(shown.waveformUrl)).toEqual(before);
});

it("says when a sound is cut off or damaged, or the server has no ffmpeg", async () => {
  const server = await testServer();
  const flac = await readFile(await makeSound("a.flac", ""));
  expect((await shareFile(server, flac.subarray(0, flac.length / 2))).error).toContain("cut off");
  expect((await shareFile(server, Buffer.from("RIFF\0\0\0\0WAVEjunk".padEnd(99)))).error).toContain(
    "damaged",
  );
  const without = await testServer({ ffmpeg: "no-such-program" });
  expect((await shareFile(without, await makeSound("a.mp4", ""))).error).toContain("no ffmpeg");
});
