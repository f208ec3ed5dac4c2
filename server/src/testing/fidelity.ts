// What the `true-*` tests share. Clips are made and read back with the system's ffmpeg, and the server uses the one
// that TEST_FFMPEG names, so that every version is judged alike.
import { readFile, writeFile } from "node:fs/promises";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { run } from "./clips.ts";
import { makeWith, recipientOf, soundOf } from "./numbered-clips.ts";
import { offlineDevice } from "./offline.ts";
import { temporaryFolder, testServer } from "./test-server.ts";

export const FFMPEG = process.env.TEST_FFMPEG ?? "ffmpeg";

export const near = (values, within) =>
  values.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= within, `${value}`));

/** ffprobe's values for some entries, one line for each track. */
export async function entriesOf(path, entries) {
  const { stdout } = await run("ffprobe", ["-v", "error", "-show_entries", entries, "-of", "csv=p=0", path]);
  return stdout.trim().split(/\s+/);
}

/** Starts one server for a file's tests. `share` makes a clip and shares it, and `shareFile` shares one that exists. */
export function fidelityServer() {
  const cleanUps = [];
  let server: Awaited<ReturnType<typeof testServer>>;
  beforeAll(async () => {
    server = await testServer({ ffmpeg: FFMPEG }, (cleanUp) => cleanUps.unshift(cleanUp));
  }, 60_000);
  afterAll(async () => {
    for (const cleanUp of cleanUps) {
      await cleanUp();
    }
  });

  async function shareFile(path) {
    const link = await server.owner.addLink({ path });
    // This stops its thumbnails and encoders, which would slow the next test.
    onTestFinished(() => server.owner.client.videos.remove(link));
    const recipient = await recipientOf(server, link, await temporaryFolder());
    const stateOf = () =>
      server.sql.selectFrom("videos").selectAll().where("id", "=", link.videoId).executeTakeFirst();
    await expect.poll(async () => (await stateOf()).status, { timeout: 40_000 }).toMatch(/ready|failed/);
    expect(await stateOf()).toMatchObject({ status: "ready", error: null });
    const { fetchFile, fetchRendition, video } = recipient;
    return {
      ...recipient,
      path,
      smallerCopy: () => offlineDevice(server.url, server.owner, link.videoId).saveSmallerCopy(),
      pictures: async () => [
        await fetchFile("playbackUrl"),
        await fetchRendition(`${(await video()).qualities.at(-1)}p`),
      ],
      sounds: async () => [
        await soundOf(await fetchFile("playbackUrl")),
        await soundOf(await fetchRendition("sound0")),
      ],
      async poster() {
        await expect.poll(async () => (await video()).posterUrl).not.toBe(null);
        return fetchFile("posterUrl");
      },
    };
  }

  async function share(name, line, { amend = undefined, ...options } = {}) {
    const path = await makeWith(await temporaryFolder(), name, line, { seconds: 2, ...options });
    if (amend) {
      await writeFile(path, amend(await readFile(path, "latin1")), "latin1");
    }
    return shareFile(path);
  }

  return { share, shareFile };
}
