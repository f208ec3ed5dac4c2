import { expectAccessible } from "../support/accessibility.ts";
import { clipPath } from "../support/server.ts";
import { copiedToken, dropFiles, expect } from "../support/test.ts";
import { cardOf, pickFromCardMenu, syncState, test } from "../support/web-library.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const tab = (page, name) => page.getByRole("tab", { name, exact: true });

async function createProject(page, name) {
  await button(page, "New project").click();
  await page.getByLabel("Name").fill(name);
  await button(page, "Create").click();
  await expect(page.getByRole("heading", { name })).toBeVisible();
}

test("projects are made and filled offline, by dragging, by keyboard and by a drop that shares nothing", async ({
  owner,
  newBrowser,
}) => {
  for (const title of ["Teaser", "Interview", "Spot"]) {
    await owner.addVideo({ title, path: null });
  }
  const { page, line } = await newBrowser(owner);
  const sidebar = page.getByRole("navigation", { name: "Library" });
  const place = (name) => sidebar.getByRole("link", { name });
  line.cut();
  await createProject(page, "Brewery");
  await expectAccessible(page);
  await createProject(page, "Bank");
  await place("Videos").click();

  await cardOf(page, "Teaser").locator(".card-picture").dragTo(place("Brewery"));
  await expect(place("Brewery")).toHaveText("Brewery 1");
  await page.getByRole("link", { name: "Spot" }).press("Shift+ArrowRight");
  await expect(page.getByText("2 selected")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Move to project…").click();
  await page.getByRole("dialog").getByRole("combobox").selectOption("Bank");
  await button(page, "Move").click();
  await expect(place("Bank")).toHaveText("Bank 2");
  await dropFiles(place("Brewery"), clipPath("clip.webm"));
  await place("Brewery 2").click();
  await expect(cardOf(page, "clip").getByRole("progressbar")).toBeVisible();

  line.mend();
  await expect(syncState(page)).toHaveText("Synced", { timeout: 60_000 });
  const listed = async () => (await owner.client.videos.list(owner)).videos;
  const filed = Object.fromEntries((await listed()).map(({ title, projectId }) => [title, projectId]));
  expect(filed).toEqual({
    Teaser: filed.clip,
    clip: expect.any(String),
    Spot: filed.Interview,
    Interview: expect.any(String),
  });
  expect(await owner.links()).toEqual([]);

  await button(page, "Project actions").click();
  await page.getByRole("menuitem", { name: "Delete project…" }).click();
  await button(page, "Delete").click();
  await expect(tab(page, "All 4")).toBeVisible();
  await expect(place("Brewery")).toHaveCount(0);
});

test("cards follow their review, copy their links, and are trashed or shared together unless hidden", async ({
  owner,
  server,
  newBrowser,
}) => {
  const spot = await owner.addLink({ title: "Spot", password: "secret", path: clipPath("clip.webm") });
  const teaser = await owner.addLink({ title: "Teaser", path: null });
  await owner.addVideo({ title: "Rushes", path: null });
  const { page } = await newBrowser(owner, { permissions: ["clipboard-read", "clipboard-write"] });
  const copy = (title) => button(cardOf(page, title), "Copy link").click();
  await copy("Spot");
  await expect.poll(() => copiedToken(page)).toBe(spot.token);
  await expect(page.getByText("Opening it takes its password")).toBeVisible();
  await copy("Rushes");
  await tab(page, "With the client 3").click();

  await page.keyboard.press("Control+a");
  await expect(page.getByText("3 selected")).toBeVisible();
  const grant = await server.askGrant(spot.token, "secret");
  await owner.client.comments.createForShareGrant({
    ...grant,
    authorName: "Client",
    text: "Louder",
    timestampSeconds: 1,
  });
  await expect(page.getByText("2 selected")).toBeVisible();
  await button(page, "More for the selection").click();
  await page.getByRole("menuitem", { name: "Move to trash" }).click();
  await expect(page.locator(".toast")).toContainText(/Moved 2 videos to the trash.*2 links closed/);
  await expect.poll(async () => (await owner.links()).map(({ token }) => token)).toEqual([spot.token]);
  await button(page, "Undo").click();
  await expect.poll(() => server.statusOf(teaser.token)).toBe("ok");

  await tab(page, "All 3").click();
  await expect(page.getByRole("article").first()).toContainText(/Spot.*1 open/);
  await pickFromCardMenu(cardOf(page, "Spot"), "Select");
  await page
    .getByRole("article")
    .last()
    .getByRole("checkbox")
    .click({ modifiers: ["Shift"] });
  await button(page, "Share…").click();
  await page.getByLabel("Name of the new collection").fill("Finals");
  await button(page, "Continue").click();
  await button(page, "Create link").click();
  const token = await copiedToken(page.getByRole("dialog"));
  await expect.poll(() => server.statusOf(token)).toBe("ok");
  const { videos } = await owner.client.videos.list(owner);
  expect(videos.map(({ collectionId }) => collectionId)).toEqual(Array(3).fill(expect.any(String)));
});
