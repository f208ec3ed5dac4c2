import { expectAccessible } from "../support/accessibility.ts";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { expect, play, quickShare, videoOn } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";

/** Without the marks that isolate users' text. */
const wordsIn = (place) => async () => (await place.innerText()).replace(/[\u2068\u2069]/g, "");

const goTo = (library, name) => library.getByRole("navigation").getByRole("link", { name }).click();

async function pickFromCardMenu(library, title, name) {
  await library.getByRole("link", { name: title }).hover();
  await library.getByRole("button", { name: `Actions for ${title}` }).click();
  await library.getByRole("menuitem", { name }).click();
}

test("a page's video is shared, watched, commented on, trashed and restored, offline too", {
  tag: "@journey",
}, async ({ site, server, device, popupAt, page: guest }) => {
  const token = await quickShare(await popupAt(site.page('<video src="/clip.mp4" controls></video>')));
  await device.closePopup();
  await guest.goto(`${server.url}/share/${token}`);
  await play(guest);
  await guest.getByLabel("Your name").fill("Guest");
  await guest.getByRole("textbox", { name: "Comment" }).fill("Too dark");
  await guest.keyboard.press("Enter");
  await expect(guest.getByRole("article")).toContainText("Too dark");

  const library = device.home;
  await library.bringToFront();
  await expect(library.getByRole("link", { name: "Launch cut" })).toBeVisible();
  await pickFromCardMenu(library, "Launch cut", "Move to trash");
  await expect(guest.getByRole("heading", { name: "This link is not available" })).toBeVisible();
  await expect(library.getByRole("button", { name: "Undo" })).toBeFocused();
  await library.keyboard.press("Enter");
  await expect.poll(() => server.statusOf(token)).toBe("ok");

  device.line.cut();
  await expect(library.getByLabel("Sync state")).toContainText("Offline");
  await pickFromCardMenu(library, "Launch cut", "Move to trash");
  await library.getByRole("link", { name: "Trash" }).click();
  await expect(library.getByRole("list", { name: "Trash" })).toContainText(
    /Launch cut.*30 days left.*until you're back online/,
  );
  await library.getByRole("button", { name: "Restore" }).click();
  await expect(library.getByRole("dialog")).toContainText("No open link will change");
  await expectAccessible(library);
  await library.getByRole("dialog").getByRole("button", { name: "Restore" }).click();
  device.line.mend();
  await expect.poll(() => server.statusOf(token)).toBe("missing");

  await goTo(library, "Links");
  await library.getByRole("button", { name: "Reopen" }).click();
  await expect.poll(wordsIn(library.getByRole("dialog"))).toContain("It will show “Launch cut”");
  await library.getByRole("dialog").getByRole("button", { name: "Reopen" }).click();
  await expect.poll(() => server.statusOf(token)).toBe("ok");
  await guest.reload();
  await expect(guest.getByRole("article")).toContainText("Too dark");
  await play(guest);

  await goTo(library, "Videos");
  await pickFromCardMenu(library, "Launch cut", "Move to trash");
  await library.getByRole("link", { name: "Trash" }).click();
  await library.getByRole("button", { name: "Empty the trash…" }).click();
  await library.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(library.getByText("The trash is empty")).toBeVisible();
  await expect(videoOn(guest)).toHaveCount(0);
  const owner = await server.owner();
  await expect.poll(async () => (await owner.call("GET", "/admin/teams"))[0].usedBytes).toBe(0);
});

test("the dialog that stacks a video says what each link gains and loses, and that is what happens", async ({
  server,
  owner,
  device,
}) => {
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Finals" });
  await owner.addVideo({ title: "Internal rough" });
  const videoId = await owner.addVideo({ title: "Client cut", collectionId });
  const client = await owner.addLink({ videoId, label: "Client", versions: "all" });
  const producer = await owner.addLink({ videoId, label: "Producer", versions: "all" });
  const agency = await owner.client.collections.createLink({ collectionId, label: "Agency" });
  const library = device.home;
  const dialog = library.getByRole("dialog");
  await pickFromCardMenu(library, "Internal rough", "Add a version…");
  await dialog.getByRole("button", { name: "Client cut" }).click();
  await dialog.getByLabel("Producer").check();
  await expect
    .poll(async () => (await wordsIn(dialog.locator(".link-effects"))()).split(/\n+/).sort())
    .toEqual([
      "1 link will show “Internal rough”: Producer.",
      "1 link will stop showing “Client cut”: Agency (to the collection “Finals”).",
      "It leaves the collection “Finals”.",
    ]);
  await expectAccessible(library);
  await dialog.getByRole("button", { name: "Add version" }).click();
  await goTo(library, "Links");
  const clientRow = library.getByRole("listitem").filter({ has: library.getByLabel("Select Client") });
  await expect(clientRow).toContainText("only version 2");

  const { videos } = owner.client;
  const countShown = async ({ token }) =>
    (await videos.getByShareGrant(await server.askGrant(token))).versions.length;
  await expect.poll(() => countShown(producer)).toBe(2);
  expect([
    await countShown(client),
    await videos.listForShareGrant(await server.askGrant(agency.token)),
  ]).toEqual([1, []]);
});

test("cancelling an upload closes the links that would show only its part, and says which", async ({
  server,
  owner,
  device,
}) => {
  const library = device.home;
  const file = { name: "Long cut.mp4", mimeType: "video/mp4", buffer: paddedClip(20_000_000) };
  async function cancelOnceWatchable(words) {
    const unfinished = async () =>
      (await owner.client.videos.list(owner)).videos.find(({ status }) => status === "uploading");
    await expect.poll(async () => (await unfinished())?.uploadedBytes).toBeGreaterThan(0);
    await library.getByRole("button", { name: "Cancel" }).click();
    await expect.poll(wordsIn(library.getByRole("dialog"))).toContain(words);
    await library.getByRole("button", { name: "Stop sharing" }).click();
    await expect.poll(unfinished).toBeUndefined();
  }
  device.line.stallAfterBytes = device.line.sentBytes + 10_000_000;
  await library.getByLabel("Choose files").setInputFiles(file);
  const token = (await library.getByLabel("Link", { exact: true }).inputValue()).split("/").at(-1);
  await cancelOnceWatchable("1 link will close");
  await expect.poll(() => server.statusOf(token)).toBe("missing");

  const link = await owner.addLink({ path: clipPath() });
  device.line.stallAfterBytes = device.line.sentBytes + 10_000_000;
  await pickFromCardMenu(library, "Launch cut", "Add a version…");
  await library.getByLabel("Choose a file…").setInputFiles(file);
  await library.getByRole("button", { name: "Add version" }).click();
  await cancelOnceWatchable("No open link will change");
  expect(await owner.client.videos.getByShareGrant(await server.askGrant(link.token))).toMatchObject({
    videoId: link.videoId,
  });
});
