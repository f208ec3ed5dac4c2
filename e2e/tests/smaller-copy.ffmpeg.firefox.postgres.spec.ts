import { request } from "@reelpass/shared/http-client";
import { makeWith } from "../../server/src/testing/numbered-clips.ts";
import { startFirefox } from "../support/firefox.ts";
import { numberOnShow } from "../support/numbered.ts";
import { test } from "../support/pair.ts";
import { expect } from "../support/test.ts";

const RATE = 24000 / 1001;

/** Plays the bytes from a Blob in an empty page, and checks the frame on show at several times. */
async function expectFramesFromBlob(page, bytes) {
  await page.evaluate((base64) => {
    const content = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const src = URL.createObjectURL(new Blob([content], { type: "video/mp4" }));
    document.body.append(Object.assign(document.createElement("video"), { src, preload: "auto" }));
  }, bytes.toString("base64"));
  await expect.poll(() => page.$eval("video", numberOnShow)).toBe(0);
  for (const frame of [48, 47, 71, 1]) {
    await page.$eval(
      "video",
      (video, time) => void Object.assign(video, { currentTime: time }),
      (frame + 0.5) / RATE,
    );
    await expect.poll(() => page.$eval("video", numberOnShow)).toBe(frame);
  }
}

test("two servers make one smaller copy and each send half, and Chromium and Firefox play it frame for frame", async ({
  pair: { a, b, owner },
  media,
  folder,
  page,
}) => {
  const line =
    "-itsoffset 0.1 NUMBERED -f lavfi -i sine=d=3 -fps_mode passthrough -c:v prores -c:a pcm_s16le";
  const path = await makeWith(folder, "master.mov", line, { rate: "24000/1001", seconds: 3 });
  const videoId = await owner.addVideo({ path });
  const { deviceToken: token } = owner;
  const ask = ({ url }) =>
    request(url, "POST", `/videos/${videoId}/offline`, {
      token,
      body: { quality: "smaller", needsH264: true },
    });
  await expect
    .poll(() => Promise.all([ask(a), ask(b)]), { timeout: 60_000 })
    .toMatchObject([{ quality: "smaller" }, { quality: "smaller" }]);

  const { url, size } = (await ask(a)).files.find(({ role }) => role === "media");
  async function fetchRange(server, range) {
    const response = await fetch(`${server.url}/api/v1${url}`, {
      headers: { authorization: `Bearer ${token}`, range },
    });
    expect(response.status).toBe(206);
    return Buffer.from(await response.arrayBuffer());
  }
  const half = Math.floor(size / 2);
  const bytes = Buffer.concat([
    await fetchRange(a, `bytes=0-${half - 1}`),
    await fetchRange(b, `bytes=${half}-`),
  ]);
  expect(bytes).toHaveLength(size);

  await expectFramesFromBlob(page, bytes);
  const firefox = await startFirefox();
  try {
    await expectFramesFromBlob(await firefox.newPage(), bytes);
  } finally {
    await firefox.close();
  }

  await owner.client.videos.remove({ videoId });
  await expect.poll(async () => (await media.names()).filter((name) => name.startsWith(videoId))).toEqual([]);
});
