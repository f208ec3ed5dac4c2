import { readFile, writeFile } from "node:fs/promises";
import { expect, it } from "vitest";
import { controlledFfmpeg } from "../../testing/clips.ts";
import { framesOf, makeWith, recipientOf } from "../../testing/numbered-clips.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";

/** Makes ffmpeg stop reading early, with no error. */
const stopAfter = (seconds) => `exec ffmpeg -t ${seconds} "$@"`;

/** Shares three seconds of H.264 with PCM sound, on a server whose conversions run `fault`. */
async function sharedWith(fault) {
  const folder = await temporaryFolder();
  const ffmpeg = await controlledFfmpeg(folder);
  await ffmpeg.instead(fault);
  const server = await testServer({ ffmpeg: ffmpeg.program });
  const line = "NUMBERED -f lavfi -i sine=d=3 -c:v libx264 -bf 0 -c:a pcm_s16le";
  const link = await server.owner.addLink({
    path: await makeWith(folder, "pcm.mov", line, { seconds: 3, size: "160x90" }),
  });
  const state = () => server.owner.client.videos.get(link);
  await expect.poll(state, { timeout: 40_000 }).toMatchObject({ status: "ready", error: null });
  return { ...(await recipientOf(server, link, folder)), server, link, ffmpeg, state };
}

it("tries another way when a copy is short, and publishes only the whole one", async () => {
  const { server, ffmpeg, state, fetchFile } = await sharedWith(`rm "$0.instead"; ${stopAfter(1)}`);
  expect(await framesOf(await fetchFile("playbackUrl"))).toHaveLength(75);
  expect([(await state()).copyNote, (await ffmpeg.pids()).length]).toEqual([undefined, 2]);
  expect(server.logs.join("")).toContain("does not match its original");
});

it("plays the stream and tells the sender when every copy is short, until Retry makes a whole one", async () => {
  const { server, link, ffmpeg, state, video, fetchFile, fetchRendition } = await sharedWith(stopAfter(1));
  expect((await state()).copyNote).toContain("plays as a stream");
  expect(await video()).toMatchObject({ playbackUrl: null, files: [], duration: 3 });
  expect(await framesOf(await fetchRendition("90p"))).toHaveLength(75);

  await ffmpeg.mend();
  await server.owner.client.videos.retry(link);
  await expect.poll(state).toMatchObject({ status: "ready" });
  expect([(await state()).copyNote, (await framesOf(await fetchFile("playbackUrl"))).length]).toEqual([
    undefined,
    75,
  ]);
});

it("says so when the closest copy lacks even one frame, and replaces it on Retry", async () => {
  const { server, link, ffmpeg, state, fetchFile } = await sharedWith(stopAfter(2.94));
  expect((await state()).copyNote).toMatch(/the copy has 74 frames.*the original 75 frames/);
  expect(await framesOf(await fetchFile("playbackUrl"))).toHaveLength(74);

  await ffmpeg.mend();
  await server.owner.client.videos.retry(link);
  await expect.poll(state).toMatchObject({ status: "ready" });
  expect(await framesOf(await fetchFile("playbackUrl"))).toHaveLength(75);
});

it("makes a recording that starts between keyframes playable with no ffmpeg", async () => {
  const folder = await temporaryFolder();
  const server = await testServer({ ffmpeg: "no-such-program" });
  const path = await makeWith(folder, "cut.ts", "NUMBERED -c:v libx264 -g 20 -sc_threshold 0", {
    seconds: 2,
  });
  const bytes = await readFile(path);
  await writeFile(path, bytes.subarray(188 * Math.floor(bytes.length / 188 / 5)));
  const link = await server.owner.addLink({ path });
  const state = () => server.owner.client.videos.get(link);
  await expect.poll(state).toMatchObject({ status: "ready" });
  const frames = await framesOf(await (await recipientOf(server, link, folder)).fetchFile("playbackUrl"));
  expect([(await state()).copyNote, frames.length, frames[0]]).toEqual([
    undefined,
    30,
    { number: 20, time: 0 },
  ]);
});
