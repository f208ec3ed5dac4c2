import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, truncate, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { newId } from "@reelpass/shared/ids";
import { DAY, HOUR } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { reelpass } from "../../../e2e/support/cli.ts";
import { POSTER, serverWithVideo } from "../testing/stored-video.ts";
import { dumpTables } from "../testing/table-dump.ts";
import { clipPath, temporaryFolder, testServer } from "../testing/test-server.ts";
import { tusAs } from "../testing/tus.ts";

async function addStray(media, name, age) {
  await writeFile(join(media, name), "stray");
  const time = new Date(Date.now() - age);
  await utimes(join(media, name), time, time);
  return name;
}

const strayKey = () => `${newId()}.${newId()}`;

it("sweeps a file with no row after a day, and never one that is not its own", async () => {
  const { server, media, names } = await serverWithVideo();
  const own = await names();
  const old = await addStray(media, strayKey(), 2 * DAY);
  await addStray(media, `${old}.json`, 2 * DAY);
  const [young, foreign] = [
    await addStray(media, strayKey(), 23 * HOUR),
    await addStray(media, "notes.txt", 99 * DAY),
  ];
  await server.running.sweep();
  expect(await names()).toEqual([...own, young, foreign].sort());
  server.advance(2 * DAY);
  await server.running.sweep();
  expect(await names()).toEqual([...own, foreign].sort());
});

it("sweeps nothing from the media folder of another database", async () => {
  const { media, names } = await serverWithVideo();
  const before = await names();
  const stranger = await testServer({ media });
  stranger.advance(9 * DAY);
  await stranger.running.sweep();
  expect(await names()).toEqual(before);
});

it("counts posters and playable copies in the quota", async () => {
  const { server, putPoster } = await serverWithVideo({ "team-quota": "1MB" });
  const poster = (bytes) => Buffer.concat([POSTER], bytes);
  const startUpload = async () =>
    (await tusAs(server.owner).create(await server.owner.addVideo(), 300_000)).status;
  expect((await putPoster(poster(700_000))).status).toBe(200);
  expect(await startUpload()).toBe(413);
  expect((await putPoster(poster(990_000))).body.error).toMatchObject({ code: "overQuota" });
  // The poster that is replaced makes room for the new one.
  expect((await putPoster(poster(500_000))).status).toBe(200);
  expect(await startUpload()).toBe(201);
  await server.running.sweep();
  expect((await reelpass(["check", ...server.storageFlags])).stdout).toContain("0 with no row");
});

it("`check` names each fault, changes nothing, and mends with --fix", async () => {
  const { server, link, media, names, keyOf, video } = await serverWithVideo();
  const check = (...flags) => reelpass(["check", ...server.storageFlags, ...flags]);
  const tus = tusAs(server.owner);
  await tus.create(await server.owner.addVideo(), 5000);
  expect(await check()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Checked 4 files .*: 0 missing.*, 0 with no row/),
  });

  const [copy, poster] = [await keyOf("playable"), await keyOf("poster")];
  await rm(join(media, poster));
  await truncate(join(media, copy), 10);
  const [old, young] = [await addStray(media, strayKey(), 2 * DAY), await addStray(media, strayKey(), 0)];
  const before = [await names(), await dumpTables(server.sql)];
  const report = await check();
  expect(report).toMatchObject({ code: 1, stderr: expect.stringContaining("Nothing was changed") });
  expect(report.stdout).toContain(`Missing: the poster file of "Launch cut" (${poster})`);
  expect(report.stdout).toContain(`Wrong size: the playable file of "Launch cut" (${copy}) has 10 bytes`);
  expect(report.stdout).toContain(`No row: ${old} (5 bytes)\n`);
  expect([await names(), await dumpTables(server.sql)]).toEqual(before);

  expect((await check("--fix")).code).toBe(0);
  await expect.poll(video).toMatchObject({ status: "ready", posterUrl: null });
  expect((await names()).filter((name) => [old, young].includes(name))).toEqual([young]);
  expect([
    (await check()).code,
    (await server.owner.call("GET", `/videos/${link.videoId}/video`)).status,
  ]).toEqual([0, 200]);
});

it("`check --fix` refuses an absent folder, and lets a server whose folder is lost for good take uploads again", async () => {
  const { server, link, media, video } = await serverWithVideo();
  const fix = () => reelpass(["check", "--fix", ...server.storageFlags]);
  await server.stop();
  await rm(media, { recursive: true });
  expect(await fix()).toMatchObject({ code: 1, stderr: expect.stringContaining(`${media} is missing`) });
  await mkdir(media);
  expect((await fix()).code).toBe(0);
  await server.restart();
  expect(await video()).toMatchObject({ status: "failed", error: expect.stringContaining("uploaded again") });
  await server.owner.client.videos.upload({ videoId: link.videoId, path: clipPath() });
  await expect.poll(video).toMatchObject({ status: "ready" });
});

it("`backup` fails, and names what is missing", async () => {
  const { server, media, keyOf } = await serverWithVideo();
  const keptId = await server.owner.addVideo({ path: clipPath(), title: "Kept" });
  const backup = join(await temporaryFolder(), "backup");
  const backUp = () => reelpass(["backup", backup, ...server.storageFlags]);
  await rename(media, `${media}-away`);
  expect(await backUp()).toMatchObject({ code: 1, stderr: expect.stringContaining(`${media} is missing`) });
  expect([existsSync(backup), existsSync(media)]).toEqual([false, false]);
  await rename(`${media}-away`, media);

  const { uploadId } = await server.sql
    .selectFrom("videos")
    .selectAll()
    .where("id", "!=", keptId)
    .executeTakeFirst();
  await rm(join(media, uploadId));
  const { code, stderr } = await backUp();
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining(`the original file of "Launch cut" (${uploadId})`),
  ]);
  // All the rest is there, and can be restored.
  const data = await temporaryFolder();
  expect(await reelpass(["restore", backup, "--data", data])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 video."),
  });
  expect(await readFile(join(data, "media", await keyOf("poster")))).toEqual(POSTER);

  await rm(join(backup, "media", await keyOf("poster")));
  expect(await reelpass(["restore", backup, "--data", await temporaryFolder()])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the poster file of "Launch cut"'),
  });
});
