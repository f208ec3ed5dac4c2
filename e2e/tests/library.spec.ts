import { readFile } from "node:fs/promises";
import { newId } from "@reelpass/shared/ids";
import { addLinks, linkTo, writeToTeam } from "../support/seed.ts";
import { expect, quickShare, test } from "../support/test.ts";
import { pickFromLinkMenu } from "../support/video-page.ts";
import { addLinkFromCard, cardOf, openPage, pickFromCardMenu } from "../support/web-library.ts";

const names = (library) => library.locator(".links-row .link-about-name > bdi");

async function sortBy(library, name) {
  await library.getByRole("button", { name: /^Sort/ }).click();
  await library.getByRole("menuitemradio", { name }).click();
}

test("the library searches, filters, sorts and exports offline, with its posters", async ({
  owner,
  server,
  site,
  newDevice,
}) => {
  const member = await owner.invite("member", "Member");
  const sharer = await newDevice(member);
  const source = await sharer.open(
    site.page('<video src="/clip.mp4" controls></video>', { title: "Café promo" }),
  );
  const promo = await quickShare(await sharer.popupOn(source));
  const promoName = `Link ${promo.slice(0, 6)}`;
  await expect.poll(owner.links).toHaveLength(1);
  const { videoId } = await owner.addLink({
    path: null,
    title: '=HYPERLINK("x")',
    label: "Soon",
    expiresInDays: 1,
  });
  await owner.addLink({ videoId, label: "Past", expiresAt: 5 });
  const locked = await owner.addLink({ videoId, label: "Guessed at", password: "right" });
  await Promise.all([1, 2, 3, 4, 5].map(() => server.askGrant(locked.token, "wrong")));
  await server.askGrant(promo);

  const device = await newDevice(owner);
  const library = device.home;
  await expect(library.locator("img.poster")).toHaveCount(1);
  device.line.cut();
  await library.reload();
  await expect.poll(() => library.locator("img.poster").evaluate((image) => image.naturalWidth)).toBe(320);
  await addLinkFromCard(library, "Offline", cardOf(library, '=HYPERLINK("x")'));
  await openPage(library, "links");

  for (const [filter, expected] of Object.entries({
    Active: ["Guessed at", "Soon", promoName],
    "Ending soon": ["Soon"],
    Ended: ["Past"],
    Locked: ["Guessed at"],
    "Not yet live": ["Offline"],
    Mine: ["Offline", "Guessed at", "Past", "Soon"],
    All: ["Offline", "Guessed at", "Past", "Soon", promoName],
  })) {
    await library.getByRole("tab", { name: filter }).click();
    await expect(names(library)).toHaveText(expected);
  }
  for (const [search, expected] of [
    ["CAFE", [promoName]],
    ["hyperlink soon", ["Soon"]],
    [site.url, [promoName]],
    [`${locked.url}?t=3`, ["Guessed at"]],
    ["nothing like it", []],
  ]) {
    await library.getByLabel("Filter links").fill(search);
    await expect(names(library)).toHaveText(expected);
  }
  await library.getByLabel("Filter links").clear();
  await sortBy(library, "Most viewed");
  await expect(names(library).first()).toHaveText(promoName);
  await sortBy(library, "Ending first");
  await expect(names(library)).toHaveText(["Past", "Soon", promoName, "Offline", "Guessed at"]);

  const downloading = library.waitForEvent("download");
  await library.getByRole("button", { name: "Export CSV" }).click();
  const lines = (await readFile(await (await downloading).path(), "utf8")).trim().split("\r\n");
  expect(lines).toHaveLength(6);
  expect(lines[1]).toMatch(/^"'=HYPERLINK\(""x""\)","Past","http[^"]+","expired","Owner"/);

  device.line.mend();
  await expect(library.getByLabel("Sync state")).toHaveText("Synced");
  const guessed = library.locator(".links-row").filter({ hasText: "Guessed at" });
  await expect(guessed).toContainText("Locked");
  await pickFromLinkMenu(guessed, "Unlock");
  await expect(guessed).not.toContainText("Locked");
  expect((await server.askGrant(locked.token, "right")).ok).toBe(true);
});

test("at 10,000 links the library draws only what is in sight, and acts on many at once", async ({
  owner,
  server,
  newDevice,
}) => {
  const brokenId = newId();
  await writeToTeam(server.url, owner, (doc) => {
    addLinks(doc, 10_000);
    const [videoId] = doc.getMap("videos").keys();
    doc.getMap("links").set(brokenId, linkTo(videoId, { label: "Unsealed", password: "plain" }));
    doc.getMap("links").set(newId(), { token: 5 });
  });
  const library = (await newDevice(owner)).home;
  const confirm = (name) => library.getByRole("dialog").getByRole("button", { name }).click();
  await expect(library.getByRole("tab", { name: "All 1,000" })).toBeVisible();
  await library.getByRole("article").first().getByRole("link").press("End");
  await expect(cardOf(library, "Episode 1")).toBeInViewport();
  expect(await library.getByRole("article").count()).toBeLessThan(60);

  await openPage(library, "links");
  await expect(library.getByRole("tab", { name: "All 10,001" })).toBeVisible();
  await expect(library.locator(".links-row").first()).toContainText(
    "Closed by the server. Its password was not sealed",
  );
  expect(await library.getByRole("listitem").count()).toBeLessThan(60);
  await expect(async () => {
    await library.getByRole("main").evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(library.getByText("Client 0", { exact: true })).toBeInViewport({ timeout: 500 });
  }).toPass();

  await library.getByLabel("Filter links").fill("Client 777");
  await expect(library.getByRole("tab", { name: "All 19" })).toBeVisible();
  await library.getByLabel("Select all").check();
  await library.getByRole("button", { name: "End selected…" }).click();
  await confirm("End");
  await expect.poll(async () => (await owner.links()).filter(({ isExpired }) => isExpired).length).toBe(19);

  await library.getByLabel("Filter links").fill("Client 7777");
  await expect(names(library)).toHaveText(["Client 7777"]);
  await library.getByLabel("Select all").check();
  await library.getByRole("button", { name: "Actions for the selected links" }).click();
  await library.getByRole("menuitem", { name: "Delete selected…" }).click();
  await confirm("Delete");
  await expect.poll(async () => (await owner.links()).length).toBe(9999);

  await openPage(library, "videos");
  await pickFromCardMenu(cardOf(library, "Episode 1"), "Rename…");
  await library.getByLabel("Title").fill("Finale");
  await confirm("Rename");
  await expect(library.getByRole("heading", { name: "Finale" })).toBeVisible();
  await pickFromCardMenu(cardOf(library, "Finale"), "Move to trash");
  await expect(library.locator(".toast")).toContainText(/10 links closed: .* and 5 more/);
  await expect.poll(async () => (await owner.links()).length).toBe(9989);
});
