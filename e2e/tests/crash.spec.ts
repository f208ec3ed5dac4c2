import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { create, uint32 } from "lib0/prng";
import { unindexedClip } from "../../server/src/testing/clips.ts";
import { reelpass } from "../support/cli.ts";
import { connectToTeam, linkTo } from "../support/seed.ts";
import { clipPath } from "../support/server.ts";
import { expect, test } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";

const ROUNDS = Number(process.env.CRASH_ROUNDS ?? 20);
const CHUNK = 100_000;

test.use({
  serverFlags: ["address", "token", "server"]
    .flatMap((name) => [`--${name}-limit`, "100000"])
    .concat("--lock-minutes", "600"),
});

test(`${ROUNDS} kills under writes, uploads and jobs lose nothing that was confirmed`, async ({
  folder,
  server,
  owner,
}) => {
  test.setTimeout(60_000 + ROUNDS * 10_000);
  const random = create(2026);
  const video = paddedClip(2_000_000);
  const needsCopy = await unindexedClip(folder, clipPath("clip.webm"));
  const uploads = uploadsAt(server.url, owner);
  const { videoId, token: watched } = await owner.addLink({ path: null });
  // Each entry is made only once the server has confirmed the thing.
  const confirmed = {
    live: new Set(),
    removed: new Set(),
    comments: new Set(),
    grants: [],
    guesses: new Map(),
    uploads: [],
    copies: [],
  };

  const jobs = {
    async socket(device) {
      const [id, link] = [newId(), linkTo(videoId)];
      device.doc.getMap("links").set(id, link);
      await device.saved();
      if (uint32(random, 0, 1)) {
        return confirmed.live.add(link.token);
      }
      device.doc.getMap("edits").set(newId(), { target: id, at: Date.now(), set: { removed: true } });
      await device.saved();
      confirmed.removed.add(link.token);
    },
    async routes() {
      confirmed.live.add((await owner.addLink({ videoId })).token);
      confirmed.comments.add(
        (await owner.call("POST", `/videos/${videoId}/comments`, { text: "Note", timestampSeconds: 1 })).id,
      );
      const { grantToken } = await owner.client.shareLinks.issueAccessGrant({ token: watched });
      confirmed.grants.push(grantToken);
      await sleep(20);
    },
    async guesses() {
      const token =
        [...confirmed.guesses].find(([, state]) => state !== "locked")?.[0] ??
        (await owner.addLink({ videoId, password: "right" })).token;
      confirmed.guesses.set(token, confirmed.guesses.get(token) ?? 0);
      const { reason, retryAfterSeconds } = await owner.client.shareLinks.issueAccessGrant({
        token,
        password: "wrong",
      });
      const wrong = confirmed.guesses.get(token) + Number(reason === "wrongPassword");
      confirmed.guesses.set(token, retryAfterSeconds ? "locked" : wrong);
      confirmed.mostGuesses = Math.max(confirmed.mostGuesses ?? 0, wrong);
    },
    /** Each of these leaves jobs in flight: to inspect it, to make a playable copy, and to take a poster. */
    async copy() {
      const { videoId: id } = await owner.client.videos.create({ teamId: owner.teamId, title: "Copy" });
      const bytes = await readFile(needsCopy);
      const response = await uploads.patch(await uploads.create(id, bytes.length), 0, bytes);
      expect(response.status).toBe(204);
      confirmed.copies.push({ videoId: id });
    },
    async upload() {
      let upload = confirmed.uploads.at(-1);
      if (!upload || upload.offset === video.length) {
        const id = (await owner.client.videos.create({ teamId: owner.teamId, title: "Upload" })).videoId;
        upload = { videoId: id, path: await uploads.create(id, video.length), offset: 0 };
        confirmed.uploads.push(upload);
      }
      const response = await uploads.patch(
        upload.path,
        upload.offset,
        video.subarray(upload.offset, upload.offset + CHUNK),
      );
      upload.offset = Number(response.headers.get("upload-offset") ?? upload.offset);
    },
  };

  for (let round = 0; round < ROUNDS; round++) {
    const device = await connectToTeam(server.url, owner);
    let isKilled = false;
    const working = Object.values(jobs).map(async (job) => {
      while (!isKilled) {
        await job(device).catch((error) => isKilled || Promise.reject(error));
      }
    });
    await Promise.race([sleep(uint32(random, 30, 900)), ...working]);
    isKilled = true;
    await server.stop("SIGKILL");
    await Promise.all(working);
    // The device is thrown away, so that it cannot bring back what the server has lost.
    device.close();
    await server.start();

    const listed = new Set((await owner.links()).map(({ token }) => token));
    expect([...confirmed.live].filter((token) => !listed.has(token))).toEqual([]);
    expect([...confirmed.removed].filter((token) => listed.has(token))).toEqual([]);
    const upload = confirmed.uploads.at(-1);
    if (upload) {
      const offset = await uploads.offsetOf(upload.path);
      expect(offset).toBeGreaterThanOrEqual(upload.offset);
      upload.offset = offset;
    }
  }

  const device = await connectToTeam(server.url, owner);
  const inDocument = new Set([...device.doc.getMap("links").values()].map(({ token }) => token));
  device.close();
  expect([...confirmed.live, ...confirmed.removed].filter((token) => !inDocument.has(token))).toEqual([]);
  const stored = new Set((await owner.call("GET", `/videos/${videoId}/comments`)).map(({ id }) => id));
  expect([...confirmed.comments].filter((id) => !stored.has(id))).toEqual([]);
  for (const grantToken of confirmed.grants) {
    await owner.client.videos.getByShareGrant({ grantToken });
  }
  // On a slow machine the rounds may have been too short to finish these, so each gets finished now.
  while (![...confirmed.guesses.values()].includes("locked")) {
    await jobs.guesses();
  }
  while (confirmed.uploads.at(-1)?.offset !== video.length) {
    await jobs.upload();
  }
  await jobs.copy();
  await server.stop("SIGKILL");
  await server.start();
  for (const [token] of [...confirmed.guesses].filter(([, state]) => state === "locked")) {
    expect((await server.askGrant(token, "right")).reason).toBe("locked");
  }
  expect(confirmed.mostGuesses).toBeLessThanOrEqual(5);
  for (const upload of confirmed.uploads) {
    await expect.poll(async () => (await owner.client.videos.get(upload)).status).toBe("ready");
    expect((await uploads.download(upload.videoId)).equals(video)).toBe(true);
  }
  for (const copy of confirmed.copies) {
    await expect
      .poll(() => owner.client.videos.get(copy), { timeout: 60_000 })
      .toMatchObject({ status: "ready", duration: expect.closeTo(6, 0) });
  }
  expect(await reelpass(["check", "--data", server.data])).toMatchObject({ code: 0 });
  expect(Math.min(confirmed.live.size, confirmed.removed.size, confirmed.comments.size)).toBeGreaterThan(0);
  console.log(
    `Held: ${confirmed.live.size} links, ${confirmed.removed.size} removals, ${confirmed.comments.size} comments, ${confirmed.uploads.length} uploads, ${confirmed.copies.length} playable copies`,
  );
});
