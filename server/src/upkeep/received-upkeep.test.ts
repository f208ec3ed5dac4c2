import { rename } from "node:fs/promises";
import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { reelpass } from "../../../e2e/support/cli.ts";
import { startServer } from "../app/start-server.ts";
import { readSettings } from "../platform/config/settings.ts";
import { receivedBy, requestFiles, senderOf } from "../testing/senders.ts";
import { caller, clipPath, temporaryFolder, testServer } from "../testing/test-server.ts";

async function withFiles() {
  const server = await testServer();
  const maya = await senderOf(server, await requestFiles(server.owner));
  const key = (await maya.send("font.otf", Buffer.from("letters"))).split("/").at(-1);
  await maya.create(10, { filename: "unfinished" });
  return { server, owner: server.owner, path: join(server.data, "media", key) };
}

it("backs up and restores a waiting file, and leaves out an unfinished one", async () => {
  const { server, owner } = await withFiles();
  const [backup, data] = [await temporaryFolder(), await temporaryFolder()];
  expect(await reelpass(["backup", backup, ...server.storageFlags])).toMatchObject({ code: 0 });
  expect(await reelpass(["restore", backup, "--data", data])).toMatchObject({ code: 0 });
  const restored = await startServer(readSettings({ data, port: "0", "log-level": "silent" }, {}));
  try {
    const files = await receivedBy({ ...owner, call: caller(restored.url, owner.deviceToken) });
    expect(files).toMatchObject([{ name: "font.otf", senderName: "Maya" }]);
    expect(await (await fetch(files[0].downloadUrl)).text()).toBe("letters");
  } finally {
    await restored.close();
  }
});

it("never sweeps a waiting file as one with no row", async () => {
  const { server, owner } = await withFiles();
  await owner.addLink({ path: clipPath() });
  server.advance(200 * DAY);
  await server.running.sweep();
  expect(
    await server.running.services.media.sizeOf(
      (await server.sql.selectFrom("receivedFiles").selectAll().executeTakeFirst()).key,
    ),
  ).toBe(7);
});

it("`check` and `backup` name a lost file, and the sweeper notices its return", async () => {
  const { server, owner, path } = await withFiles();
  const check = (...flags) => reelpass(["check", ...server.storageFlags, ...flags]);
  expect((await check()).stdout).toMatch(/^Checked 1 file .*: 0 missing.*, 0 with no row/);
  const aside = join(server.data, "aside");
  await rename(path, aside);
  const backup = await reelpass(["backup", await temporaryFolder(), ...server.storageFlags]);
  expect(backup).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the received file of "font.otf"'),
  });
  expect((await check("--fix")).stdout).toContain('Missing: the received file of "font.otf"');
  const font = async () => (await receivedBy(owner)).find(({ name }) => name === "font.otf");
  expect(await font()).toMatchObject({ status: "missing", downloadUrl: null });
  await rename(aside, path);
  await server.running.sweep();
  expect(await font()).toMatchObject({ status: "waiting" });
});
