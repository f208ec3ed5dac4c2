import { rm } from "node:fs/promises";
import { join } from "node:path";
import { reelpass } from "../support/cli.ts";
import { clipPath } from "../support/server.ts";
import { enterPassword, expect, play, test } from "../support/test.ts";
import { cardOf, openPage } from "../support/web-library.ts";

test("after a restore from an older backup, a device brings back what came later, and a lost video can be sent again", {
  tag: "@journey",
}, async ({ server, owner, device, folder, page }) => {
  const kept = await owner.addLink({ label: "Kept", password: "open sesame" });
  const deleted = await owner.addLink({ videoId: kept.videoId, label: "Deleted later" });
  const comment = (text) =>
    owner.call("POST", `/videos/${kept.videoId}/comments`, { text, timestampSeconds: 1, shownToAll: true });
  await comment("Before the backup");
  const backup = join(folder, "backup");
  expect(await reelpass(["backup", backup, "--data", server.data])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 video."),
  });

  await owner.client.shareLinks.remove(deleted);
  await owner.client.shareLinks.update({ linkId: kept.linkId, password: "a newer one" });
  const later = await owner.addLink({ title: "Later video", label: "Made later" });
  for (let view = 0; view < 20; view++) {
    await server.askGrant(kept.token, "a newer one");
  }
  await openPage(device.home, "links");
  const rows = device.home.getByRole("list", { name: "Links" }).getByRole("listitem");
  await expect(rows).toHaveText([/Made later/, /Kept.*20 views/]);

  await server.stop();
  expect((await reelpass(["restore", backup, "--data", server.data])).stderr).toContain(
    "already has accounts",
  );
  await rm(server.data, { recursive: true });
  expect((await reelpass(["restore", backup, "--data", server.data])).code).toBe(0);
  await server.start();

  await expect
    .poll(async () => (await owner.links()).map(({ label }) => label))
    .toEqual(["Kept", "Made later"]);
  await expect(rows).toHaveText([/Made later/, /Kept.* 0 views/]);
  await page.goto(kept.url);
  await enterPassword(page, "a newer one");
  await play(page);
  await expect(page.getByRole("article")).toContainText("Before the backup");
  await expect(rows.last()).toContainText("1 view");

  await page.goto(later.url);
  await expect(page.getByRole("alert")).toContainText("no longer on the server");
  await openPage(device.home, "videos");
  const lost = cardOf(device.home, "Later video");
  await expect(lost.getByText("It can be uploaded again.")).toBeVisible();
  await lost.getByLabel("Upload again").setInputFiles(clipPath());
  await play(page);
});
