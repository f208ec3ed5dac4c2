// What the first release stored, in each place that it could store it, opened by this build.
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { request } from "@reelpass/shared/http-client";
import * as Y from "yjs";
import { createClient } from "../../server/dist/client.js";
import { copyDataFolder1, DATA_FOLDER_1, loadSchema1 } from "../../server/src/testing/schema-1.ts";
import { reelpass } from "../support/cli.ts";
import { connectToTeam } from "../support/seed.ts";
import { PASSWORD, startServer } from "../support/server.ts";
import { test } from "../support/shared-storage.ts";
import { expect } from "../support/test.ts";
import { uploadsAt } from "../support/uploads.ts";

const sampleMedia = join(DATA_FOLDER_1, "media");

async function expectWhole(data, flags, { canResume }) {
  // It changes nothing unasked, and so does not migrate either.
  expect(await reelpass(["check", "--data", data, ...flags])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("earlier version"),
  });
  const server = await startServer(data, flags);
  try {
    const serverUrl = server.url;
    const account = await createClient({ serverUrl }).accounts.signIn({
      email: "owner@example.com",
      password: PASSWORD,
    });
    const teamId = account.teams[0].id;
    const { shareLinks, videos } = createClient({ serverUrl, ...account });
    const links = await shareLinks.listForTeam({ teamId });
    const statuses = async () =>
      Object.fromEntries(
        (await Promise.all(links.map(videos.get))).map(({ title, status }) => [title, status]),
      );
    await expect.poll(statuses).toEqual({
      "Plays as it is": "ready",
      "Has a playable copy": "ready",
      "Cut off": "failed",
      "Folder was away": "ready",
      "Conversion was killed": "ready",
      "Half uploaded": "uploading",
      "Was converting": "ready",
    });

    const samples = await Promise.all(
      (await readdir(sampleMedia)).map((name) => readFile(join(sampleMedia, name))),
    );
    const isSample = async (link, name) => {
      const headers = { authorization: `Bearer ${account.deviceToken}` };
      const bytes = Buffer.from(
        await (await fetch(`${serverUrl}/api/v1/videos/${link.videoId}/${name}`, { headers })).arrayBuffer(),
      );
      return samples.some((sample) => sample.equals(bytes));
    };
    for (const link of [links[0], links[1], links[3]]) {
      expect([
        await isSample(link, "video"),
        await isSample(link, "poster"),
        await isSample(link, "download"),
      ]).toEqual([true, true, true]);
    }

    const seenThrough = async (label) => {
      const { grantToken } = await shareLinks.issueAccessGrant(links.find((link) => link.label === label));
      const { changed } = await request(serverUrl, "GET", "/grant/comments/changes", { token: grantToken });
      return changed.map(({ text }) => text).sort();
    };
    expect(await seenThrough("First")).toEqual([
      "For all",
      "More for all",
      "The team's answer",
      "Through the first link",
    ]);
    expect(await seenThrough("Second")).toEqual(["For all", "More for all", "Through the second link"]);

    await expect(async () => {
      const device = await connectToTeam(serverUrl, { ...account, teamId });
      const text = Buffer.from(Y.encodeStateAsUpdate(device.doc)).toString("latin1");
      device.close();
      expect([text.includes("Has a playable copy"), text.includes("DELETED")]).toEqual([true, false]);
    }).toPass({ timeout: 20_000 });

    if (canResume) {
      const half = links.find(({ videoTitle }) => videoTitle === "Half uploaded");
      const path = `/api/v1/uploads/${(await readdir(sampleMedia)).sort().find((name) => name.startsWith(half.videoId))}`;
      const uploads = uploadsAt(serverUrl, account);
      const offset = await uploads.offsetOf(path);
      await uploads.patch(path, offset, (await uploads.download(links[0].videoId)).subarray(offset));
      expect([offset, await isSample(half, "video")]).toEqual([2000, true]);
    }
    expect(await reelpass(["check", "--data", data, ...flags])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("0 missing"),
    });
  } finally {
    await server.stop("SIGKILL");
  }
}

test("a data folder of the first release opens whole, and the videos that it failed get another try", async ({
  folder,
}) => {
  await copyDataFolder1(folder);
  await expectWhole(folder, [], { canResume: true });
});

test("so do its PostgreSQL database and its shared storage", async ({ folder, database, storage, media }) => {
  await loadSchema1(database);
  for (const name of await readdir(sampleMedia)) {
    await media.put(name, await readFile(join(sampleMedia, name)));
  }
  // A half-sent file in a bucket is not an object, and so cannot be copied into one.
  await expectWhole(folder, storage, { canResume: !media.s3 });
});
