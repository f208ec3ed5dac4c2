import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { near } from "../../testing/fidelity.ts";
import { makeWith, pictureOf, recipientOf } from "../../testing/numbered-clips.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";
import { createFfmpegFinder } from "../ffmpeg/find-ffmpeg.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { probe } from "../ffmpeg/probe.ts";
import { readSource } from "../ffmpeg/read-source.ts";
import { takePoster } from "./outputs.ts";

it("warns at start of an ffmpeg with no H.264 encoder, does what it still can, and says why not the rest", async () => {
  const folder = await temporaryFolder();
  const ffmpeg = join(folder, "ffmpeg");
  const script = `#!/bin/sh
case "$*" in
  -codecs) ffmpeg -codecs | sed 's/libx264 //; s/libopenh264//g' ;;
  *libx264*) echo "Unknown encoder 'libx264'" >&2; exit 1 ;;
  *) exec ffmpeg "$@"
esac`;
  await writeFile(ffmpeg, script, { mode: 0o755 });
  const server = await testServer({ ffmpeg });
  await expect.poll(() => server.logs.join("")).toContain("this ffmpeg has no libx264");
  async function shared(name, line) {
    const path = await makeWith(folder, name, line, { seconds: 1 });
    return (await recipientOf(server, await server.owner.addLink({ path }), folder)).video;
  }
  await expect
    .poll(await shared("pcm.mov", "NUMBERED -f lavfi -i sine=d=1 -c:v libx264 -c:a pcm_s16le"))
    .toMatchObject({ status: "ready", playbackUrl: expect.any(String), streamUrl: null });
  await expect
    .poll(await shared("camera.mov", "NUMBERED -c:v mjpeg"))
    .toMatchObject({ status: "failed", error: expect.stringContaining("ffmpeg has no H.264 encoder") });
});

// Each is a mid grey or a muted red, and what BT.2100, the tone curve and the gamut's matrix make of it.
it.each([
  ["smpte2084", "bt2020", "0x949494", [192, 192, 192]],
  ["bt709", "smpte432", "0xA05050", [172, 74, 77]],
])("converts %s in %s with no zscale", async (transfer, primaries, color, expected) => {
  const folder = await temporaryFolder();
  const tags = `setparams=colorspace=bt709:color_primaries=${primaries}:color_trc=${transfer}`;
  const picture = `color=${color}:s=64x64:d=0.1,format=rgb24,scale=out_color_matrix=bt709,format=yuv444p10le,${tags}`;
  const path = await makeWith(
    folder,
    "wide.mkv",
    `-f lavfi -i ${picture} -colorspace bt709 -color_primaries ${primaries} -color_trc ${transfer} -c:v ffv1`,
  );
  const ffmpeg = { ...(await createFfmpegFinder("ffmpeg", console).find()), hasZscale: false };
  const job = {
    ffmpeg,
    input: inputFromFile(path, "mkv"),
    to: join(folder, "poster.jpg"),
    signal: new AbortController().signal,
  };
  await takePoster(
    job,
    readSource(await probe(ffmpeg.ffprobe, job.input, job.signal), "mkv", ffmpeg).source,
    0,
  );
  expect((await pictureOf(job.to)).pixel(30, 30)).toEqual(near(expected, 4));
});
