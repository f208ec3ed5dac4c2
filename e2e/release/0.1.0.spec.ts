import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { expect, quickShare } from "../support/test.ts";
import { installRelease, serverOf, upgrade } from "./older-builds.ts";

const titlesIn = (library) => library.getByRole("heading", { level: 2 });

test("the 0.1.0 extension keeps syncing beside a new one, and after its upgrade reads all that it kept", async ({
  folder,
  site,
  server,
  owner,
  newDevice,
  device,
  recipientSees,
}) => {
  const dist = await installRelease("0.1.0", folder);
  const old = await newDevice(owner, { dist });
  const token = await quickShare(
    await old.popupOn(
      await old.open(site.page('<video src="/clip.mp4" controls></video>', { title: "One" })),
    ),
  );
  await old.closePopup();
  await recipientSees(token, { duration: 12 });
  const [{ videoId: first }] = await owner.links();
  const second = await owner.addVideo({ title: "Two", versionOf: first, path: clipPath("clip.webm") });
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Job" });
  await owner.client.videos.update({ videoId: first, collectionId });
  const grouped = await owner.client.collections.createLink({ collectionId });
  await owner.client.shareLinks.update({ ...(await owner.links())[0], versions: "all" });
  await old.home.bringToFront();
  await expect(titlesIn(old.home)).toHaveText(["Two", "One"]);

  await old.home.getByRole("button", { name: "Edit link" }).click();
  await old.home.getByLabel("Label").fill("From the old one");
  await old.home.getByRole("button", { name: "Save" }).click();
  await expect(device.home.getByRole("listitem").filter({ hasText: "From the old one" })).toContainText(
    "All versions",
  );
  await old.home.getByRole("button", { name: "Delete video" }).last().click();
  await old.home.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(old.home.getByRole("listitem")).toHaveText([/^Two/, /^From the old one/]);
  await expect(old.home.getByLabel("Sync state")).toHaveText("Synced");
  await recipientSees(token, { duration: 6 });
  expect(await owner.client.videos.listForShareGrant(await server.askGrant(grouped.token))).toMatchObject([
    { videoId: second },
  ]);

  await owner.addVideo({ title: "Three", versionOf: second });
  await expect(titlesIn(old.home)).toHaveCount(2);
  await upgrade(old, dist);
  const upgraded = await old.library();
  await expect(upgraded.getByRole("listitem")).toHaveText([
    /^Job.*Collection of 1 video/,
    /^Link/,
    /^Three.*Version 2.*In .Job/,
    /^From the old oneAll versions/,
  ]);
});

test.describe("against the 0.1.0 server", () => {
  test.use(serverOf("0.1.0"));

  test("the new extension shares, and offers nothing that the server would ignore", async ({
    site,
    folder,
    device,
    popupAt,
    recipientSees,
  }) => {
    await copyFile(clipPath(), join(folder, "latest.mp4"));
    const address = site.page('<video src="/latest.mp4" controls></video>');
    await recipientSees(await quickShare(await popupAt(address)), { duration: 12 });
    await copyFile(clipPath("clip.webm"), join(folder, "latest.mp4"));
    const popup = await popupAt(address);
    await expect(popup.getByText("The video has changed")).toBeVisible();
    await expect(popup.getByRole("button", { name: /version/ })).toHaveCount(0);
    await recipientSees(await quickShare(popup), { duration: 6 });

    await device.closePopup();
    const library = device.home;
    await library.getByRole("button", { name: "New link" }).first().click();
    await expect(library.getByLabel("Expires")).toBeVisible();
    await expect(library.getByLabel("Shows")).toHaveCount(0);
    await library.keyboard.press("Escape");
    await expect(library.getByRole("button", { name: /version|collection/i })).toHaveCount(0);
    await library.getByRole("link", { name: "Launch cut" }).first().click();
    await expect(library.getByRole("button", { name: "Export comments" })).toBeVisible();
    await expect(library.getByRole("button", { name: /version|captions|compare/i })).toHaveCount(0);
  });
});
