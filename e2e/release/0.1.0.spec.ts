import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { expect, quickShare } from "../support/test.ts";
import { openPage, pickFromCardMenu } from "../support/web-library.ts";
import { installRelease, serverOf, upgrade } from "./older-builds.ts";

const titlesIn = (library) => library.getByRole("heading", { level: 2 });
const rowsOf = (library, name) => library.getByRole("list", { name, exact: true }).getByRole("listitem");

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
  await openPage(device.home, "links");
  await expect(rowsOf(device.home, "Links").filter({ hasText: "From the old one" })).toContainText(
    "every version",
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
  await expect(upgraded.getByRole("article")).toHaveText([/Version 2.*Three/]);
  await openPage(upgraded, "links");
  await expect(rowsOf(upgraded, "Links")).toHaveText([
    /^JobCollection/,
    /^ThreeVersion 2.*From the old one.*Shows every version/,
  ]);
  await upgraded.getByRole("navigation", { name: "Library" }).getByRole("link", { name: "Job" }).click();
  await expect(rowsOf(upgraded, "Videos")).toHaveText([/^ThreeVersion 2/]);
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
    const card = library.getByRole("article").first();
    await pickFromCardMenu(card, "Share…");
    await library.getByRole("button", { name: "New link" }).click();
    await expect(library.getByLabel("Expires")).toBeVisible();
    await expect(library.getByLabel("Shows")).toHaveCount(0);
    await library.keyboard.press("Escape");
    const offers = (name) =>
      library.getByRole("button", { name }).or(library.getByRole("menuitem", { name }));
    await card.getByRole("button", { name: /^Actions for / }).click();
    await expect(offers("Share…")).toBeVisible();
    await expect(offers(/version|collection|project/i)).toHaveCount(0);
    await library.keyboard.press("Escape");
    await card.getByRole("link", { name: "Launch cut" }).click();
    await library.getByRole("button", { name: "Video actions" }).click();
    await expect(offers("Export comments")).toBeVisible();
    await expect(offers(/version|captions|compare/i)).toHaveCount(0);
  });
});
