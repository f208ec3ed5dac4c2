import { createHash, randomBytes } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expectAccessible } from "../support/accessibility.ts";
import { clipPath } from "../support/server.ts";
import { dropFiles, expect } from "../support/test.ts";
import { openPage, PHONE, test } from "../support/web-library.ts";

const rowOf = (page, name) => page.getByRole("listitem").filter({ hasText: name });
const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");

test("a member requests files, a client drops some, and the member accepts one and downloads another", async ({
  owner,
  newBrowser,
  folder,
}) => {
  const { page: library } = await newBrowser(owner);
  await openPage(library, "links");
  await expect(library.getByRole("link", { name: "Received" })).toHaveCount(0);
  await library.getByRole("button", { name: "Request files" }).click();
  await library.getByLabel("Title").fill("Brand assets");
  await library.getByRole("button", { name: "Create link" }).click();
  const url = await library.getByLabel("Link", { exact: true }).inputValue();
  await library.getByRole("button", { name: "Close" }).click();

  const { page: client } = await newBrowser(undefined, PHONE);
  await client.goto(url);
  const font = join(folder, "Brand.otf");
  await writeFile(font, "letters");
  await dropFiles(client.getByRole("heading", { name: "Send us your files" }), clipPath(), font);
  await client.getByLabel("Your name").fill("Maya");
  const send = client.getByRole("button", { name: "Send", exact: true });
  await expect(send).toBeInViewport({ ratio: 1 });
  await send.click();
  await expect(client.getByRole("status")).toContainText("The team has your files");
  await expectAccessible(client);

  await openPage(library, "activity");
  await library.getByRole("link", { name: /Maya sent 2 files/ }).click();
  const [saved] = await Promise.all([
    library.waitForEvent("download"),
    rowOf(library, "Brand.otf").getByRole("link", { name: "Download" }).click(),
  ]);
  expect([saved.suggestedFilename(), await readFile(await saved.path(), "utf8")]).toEqual([
    "Brand.otf",
    "letters",
  ]);
  await expectAccessible(library);
  await rowOf(library, "clip.mp4").getByRole("button", { name: "Accept…" }).click();
  await library.getByRole("button", { name: "Accept", exact: true }).click();
  await expect(rowOf(library, "clip.mp4").getByRole("button", { name: "Accept…" })).toHaveCount(0);
  await openPage(library, "videos");
  await expect(library.getByRole("article", { name: "clip", exact: true })).toBeVisible();
});

test("a guest's uploads resume after a lost line and a reload", async ({ owner, newBrowser, folder }) => {
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Assets" });
  const { url } = await owner.client.collections.createLink({ collectionId, allowUploads: true });
  const [path, bytes] = [join(folder, "footage.bin"), randomBytes(26_000_000)];
  await writeFile(path, bytes);
  const { page } = await newBrowser();
  page.on("dialog", (dialog) => dialog.accept());
  let isCut = true;
  const offsets = [];
  await page.route(/\/grant\/uploads\/./, (route) => {
    const offset = Number(route.request().headers()["upload-offset"] ?? 0);
    offsets.push(...(route.request().method() === "PATCH" ? [offset] : []));
    return isCut && offset > 0 ? route.abort() : route.continue();
  });
  await page.goto(url);
  await page.getByLabel("Your name").fill("Maya");
  await page.getByLabel("Choose files").setInputFiles(path);
  await expect(rowOf(page, "footage.bin")).toContainText("Paused");

  await page.reload();
  await expect(rowOf(page, "footage.bin")).toContainText("Choose this file again");
  await page.getByLabel("Choose files").setInputFiles(path);
  await expect(rowOf(page, "footage.bin")).toContainText("Paused");
  isCut = false;
  await expect(rowOf(page, "footage.bin")).toContainText("Sent", { timeout: 30_000 });
  expect(offsets.filter((offset) => offset === 0)).toHaveLength(1);
  const { files } = await owner.call("GET", `/teams/${owner.teamId}/received`);
  expect(files).toHaveLength(1);
  expect(digest(Buffer.from(await (await fetch(files[0].downloadUrl)).arrayBuffer()))).toBe(digest(bytes));
});
