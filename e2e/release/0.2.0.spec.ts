import { readShown } from "../formats/read-shown.ts";
import { test } from "../support/sharing.ts";
import { expect, quickShare } from "../support/test.ts";
import { cardOf, pickFromCardMenu } from "../support/web-library.ts";
import { installRelease, serverOf, upgrade } from "./older-builds.ts";

/** A video in the list of the 0.2.0 library. */
const rowOf = (library, title) =>
  library.getByRole("listitem").filter({ has: library.getByRole("link", { name: title }) });

test("the 0.2.0 extension stacks and deletes without widening a link, and finds the trash after its upgrade", async ({
  folder,
  server,
  owner,
  newDevice,
}) => {
  const { videos } = owner.client;
  await owner.addVideo({ title: "Rough", path: null });
  await owner.addLink({ title: "Cut", path: null, label: "Client", versions: "all" });
  const doomed = await owner.addLink({ title: "Doomed", path: null, label: "Agency" });
  const trashed = await owner.addLink({ title: "Trashed", path: null, label: "Closed" });
  await videos.trash(trashed);
  const dist = await installRelease("0.2.0", folder);
  const old = await newDevice(owner, { dist });
  const library = old.home;
  await expect(library.getByText("Closed by the server. It closed when")).toBeVisible();

  await rowOf(library, "Rough").getByRole("button", { name: "Add a version" }).click();
  await library.getByRole("dialog").getByRole("button", { name: "Cut" }).click();
  await library.getByRole("button", { name: "Add version" }).click();
  await expect(library.getByRole("listitem").filter({ hasText: /^Client/ })).toContainText("Pinned");

  old.line.cut();
  await expect(library.getByLabel("Sync state")).toContainText("Offline");
  await rowOf(library, "Doomed").getByRole("button", { name: "Delete video" }).click();
  await library.getByRole("button", { name: "Delete", exact: true }).click();
  const late = await owner.addVideo({ title: "Late", path: null, versionOf: doomed.videoId });
  old.line.mend();
  await expect.poll(() => server.statusOf(doomed.token)).toBe("missing");
  expect([await readShown(owner.client, owner.teamId), await videos.get({ videoId: late })]).toMatchObject([
    { Client: ["Cut"] },
    { version: 1 },
  ]);

  await upgrade(old, dist);
  const upgraded = await old.library("trash");
  await upgraded.getByRole("button", { name: "Restore" }).click();
  await upgraded.getByLabel("Also reopen its link").check();
  await upgraded.getByRole("dialog").getByRole("button", { name: "Restore" }).click();
  await expect.poll(() => server.statusOf(trashed.token)).toBe("ok");
});

test.describe("against the 0.2.0 server", () => {
  test.use(serverOf("0.2.0"));

  test("the new extension shares, offers no move that would widen a link, and asks before it deletes", async ({
    site,
    server,
    owner,
    device,
    popupAt,
    recipientSees,
  }) => {
    await owner.addVideo({ title: "Other", path: null });
    const token = await quickShare(await popupAt(site.page('<video src="/clip.mp4" controls></video>')));
    await recipientSees(token, { duration: 12 });
    await device.closePopup();
    const library = device.home;
    await pickFromCardMenu(cardOf(library, "Launch cut"), "Add a version…");
    await expect(library.getByRole("dialog")).toContainText("1 link will show the new version");
    await expect(library.getByRole("dialog").getByRole("button", { name: "Other" })).toHaveCount(0);
    await library.keyboard.press("Escape");

    await pickFromCardMenu(cardOf(library, "Launch cut"), "Delete…");
    await expect(library.getByRole("dialog")).toContainText("This cannot be undone");
    await library.getByRole("button", { name: "Delete", exact: true }).click();
    await expect.poll(() => server.statusOf(token)).toBe("missing");
  });
});
