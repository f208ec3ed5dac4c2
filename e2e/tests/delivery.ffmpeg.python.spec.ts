import { readFile, stat, truncate } from "node:fs/promises";
import { join } from "node:path";
import Database from "better-sqlite3";
import { makeClip } from "../../server/src/testing/clips.ts";
import { readZip, readZipFile } from "../../server/src/testing/read-zip.ts";
import { expectAccessible } from "../support/accessibility.ts";
import { pickFromPageMenu } from "../support/guest-page.ts";
import { clipPath } from "../support/server.ts";
import { expect } from "../support/test.ts";
import { cardOf, test } from "../support/web-library.ts";

async function saveFrom(control) {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

const namesIn = async ({ path }) => (await readZipFile(path)).map(([name]) => name);

test("a client approves a master and takes its H.264 copy and the ZIP, and a member takes a selection", async ({
  owner,
  folder,
  newBrowser,
}) => {
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Finals" });
  const master = await makeClip(folder, clipPath(), "master.mov", "-c:v prores_ks -c:a pcm_s16le");
  const videoId = await owner.addVideo({ title: "Master", path: master, collectionId });
  await owner.addVideo({ title: "Teaser", collectionId });
  const options = { collectionId, allowDownload: true, downloadNeedsApproval: true };
  const { url, linkId } = await owner.client.collections.createLink(options);
  await expect.poll(async () => (await owner.call("GET", `/videos/${videoId}`)).status).toBe("ready");

  const { page } = await newBrowser(undefined, {
    userAgent: "Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/140.0",
  });
  const dialog = page.getByRole("dialog");
  await page.goto(url);
  await page.getByRole("button", { name: "Download all" }).click();
  await expect(dialog).toContainText("Left out until approved: 2");
  await dialog.getByRole("button", { name: "Close" }).click();
  await page.getByRole("link", { name: "Master" }).click();
  await page.getByRole("button", { name: "Finish review" }).click();
  await dialog.getByRole("radio", { name: "Approve" }).check();
  await dialog.getByLabel("Your name").fill("Client");
  await dialog.getByRole("button", { name: "Send review" }).click();
  await dialog.getByRole("button", { name: "Done" }).click();

  await page.getByRole("button", { name: "Download", exact: true }).click();
  await expect(dialog.getByRole("link")).toHaveText([
    /^Original MOV · [\d.]+ [kM]B$/,
    /^H.264 copy MP4 · [\d.]+ kB/,
  ]);
  await expectAccessible(page);
  const copy = await saveFrom(dialog.getByRole("link", { name: "H.264 copy" }));
  expect(copy.name).toBe("Master.h264.mp4");
  expect((await readFile(copy.path)).includes("avcC")).toBe(true);
  await dialog.getByRole("button", { name: "Close" }).click();
  await pickFromPageMenu(page, "Download all…");
  await expect(dialog).toContainText("1 original in one ZIP file");
  const zip = await saveFrom(dialog.getByRole("link", { name: "Download" }));
  expect([zip.name, await namesIn(zip)]).toEqual(["Finals.zip", ["Master.mov"]]);
  await expect
    .poll(() => owner.call("GET", `/links/${linkId}/viewers`))
    .toMatchObject([{ name: "Client", videos: [{ videoId, files: ["original", "copy"] }] }]);

  const { page: library } = await newBrowser(owner);
  for (const title of ["Master", "Teaser"]) {
    await cardOf(library, title).getByRole("checkbox").check();
  }
  await library.getByRole("button", { name: "More for the selection" }).click();
  const selection = await saveFrom(library.getByRole("menuitem", { name: "Download" }));
  expect((await namesIn(selection)).sort()).toEqual(["Master.mov", "Teaser.mp4"]);
});

test("a ZIP past 4 GB reads back whole, and the server never holds it", async ({ server, owner }) => {
  test.skip(process.platform !== "linux", "It reads the server's memory from /proc");
  test.slow();
  const size = 2 ** 32 + 1000;
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Finals" });
  const videoId = await owner.addVideo({ title: "Large", collectionId });
  await owner.addVideo({ title: "その後", collectionId });
  const { token } = await owner.client.collections.createLink({ collectionId, allowDownload: true });
  await server.stop();
  const database = new Database(join(server.data, "reelpass.db"));
  database.exec("delete from jobs");
  const { uploadId } = database
    .prepare("update videos set size = ? where id = ? returning uploadId")
    .get(size, videoId);
  database.prepare("update files set size = ? where key = ?").run(size, uploadId);
  database.close();
  await truncate(join(server.data, "media", uploadId), size);
  await server.start();

  const { grantToken } = await server.askGrant(token);
  const response = await fetch(`${server.url}/api/v1/grant/download`, {
    headers: { authorization: `Bearer ${grantToken}` },
  });
  expect((await readZip(response)).map((entry) => entry.slice(0, 2))).toEqual([
    ["Large.mp4", size],
    ["その後.mp4", (await stat(clipPath())).size],
  ]);
  const [, peak] = /VmHWM:\s*(\d+) kB/.exec(await readFile(`/proc/${server.process.pid}/status`, "utf8"));
  expect(peak * 1000).toBeLessThan(size / 5);
});
