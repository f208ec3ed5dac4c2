import { readFile } from "node:fs/promises";
import { expectAccessible } from "../support/accessibility.ts";
import { clipPath } from "../support/server.ts";
import { chooseAction, openSettings } from "../support/settings.ts";
import { expect } from "../support/test.ts";
import { shareFile, syncState, test } from "../support/web-library.ts";

test("an owner is made only when confirmed, and a removed member saves the video that they had not sent", async ({
  owner,
  newBrowser,
}) => {
  const member = await owner.invite("member", "Editor");
  const [{ page, line }, { page: theirs, line: theirLine }] = [
    await newBrowser(owner),
    await newBrowser(member),
  ];
  const roleNow = async () => (await owner.call("GET", `/teams/${owner.teamId}/members`))[1].role;

  line.cut();
  await openSettings(page, "members");
  await expect(page.getByText("This needs a connection").first()).toBeVisible();
  line.mend();
  await expect(page.getByText("This needs a connection")).toHaveCount(0);

  await page.getByRole("button", { name: "Role of Editor" }).press("ArrowDown");
  for (const [role, key] of [
    [/^Viewer/, "ArrowDown"],
    [/^Member/, "ArrowDown"],
    [/^Admin/, "ArrowDown"],
    [/^Owner/, "Enter"],
  ]) {
    await expect(page.getByRole("menuitemradio", { name: role })).toBeFocused();
    await page.keyboard.press(key);
  }
  await expect(page.getByRole("dialog")).toContainText("can delete the team");
  await expectAccessible(page);
  expect(await roleNow()).toBe("member");
  await page.getByRole("button", { name: "Make owner" }).click();
  await expect.poll(roleNow).toBe("owner");

  theirLine.cut();
  await shareFile(theirs, clipPath());
  await expect(theirs.getByText("Kept on this device")).toBeVisible();
  await chooseAction(page, "Editor", "Remove…");
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  theirLine.mend();
  await expect(theirs.getByRole("alert")).toContainText("never reached the server");

  // A new engine begins by deleting the files that nothing needs.
  await theirs.reload();
  const [download] = await Promise.all([
    theirs.waitForEvent("download"),
    theirs.getByRole("button", { name: "Save clip" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("clip.mp4");
  expect((await readFile(await download.path())).equals(await readFile(clipPath()))).toBe(true);
  await expectAccessible(theirs);
  await theirs.getByRole("button", { name: "Discard…" }).click();
  await theirs.getByRole("button", { name: "Discard", exact: true }).click();
  await expect(syncState(theirs)).toHaveText("Synced");
  const countFiles = () =>
    theirs.evaluate(async () => {
      const settled = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      return settled(
        (await settled(indexedDB.open("reelpass-files"))).transaction("files").objectStore("files").count(),
      );
    });
  await expect.poll(countFiles).toBe(0);
});
