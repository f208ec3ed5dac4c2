import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { launchDevice } from "./device.ts";
import { openLine } from "./line.ts";
import { startServer } from "./server.ts";
import { startSite } from "./site.ts";

export { expect };

export const test = base.extend({
  serverFlags: [[], { option: true }],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async folder({}, use) {
    const folder = await mkdtemp(join(tmpdir(), "reelpass-e2e-"));
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async server({ folder, serverFlags }, use) {
    const server = await startServer(join(folder, "data"), serverFlags);
    await use(server);
    await server.stop("SIGKILL");
  },

  owner: async ({ server }, use) => use(await server.owner()),

  async site({ folder }, use) {
    const site = await startSite();
    site.folders.push(folder);
    await use(site);
    site.close();
  },

  /** Launches profiles. Given a person, it signs them in over a `line` of their own and opens `home`, the library. */
  async newDevice({ folder, server }, use) {
    const devices = [];
    await use(async (person, options) => {
      const device = await launchDevice(await mkdtemp(join(folder, "profile-")), options);
      devices.push(device);
      device.line = await openLine(server.url);
      device.home = person && (await device.signIn(device.line.url, person));
      return device;
    });
    for (const device of devices) {
      await device.close();
      device.line.close();
    }
    expect(devices.flatMap(({ errors }) => errors)).toEqual([]);
  },

  device: async ({ newDevice, owner }, use) => use(await newDevice(owner)),
});

/** Clicks Share in a popup or one of its cards, and gives the new link's token. */
export async function quickShare(place, name = "Share") {
  await place.getByRole("button", { name, exact: true }).click();
  return copiedToken(place);
}

export async function copiedToken(place) {
  await expect(place.getByText("Copied", { exact: true })).toBeVisible();
  return (await place.getByLabel("Link", { exact: true }).inputValue()).split("/").at(-1);
}

export const videoOn = (page) => page.locator("video");
export const timeOf = (page) => videoOn(page).evaluate((video) => video.currentTime);

/** Presses play as a recipient would, and waits for the video's time to advance. */
export async function play(page) {
  await expect
    .poll(() => videoOn(page).evaluate((video) => video.readyState), { timeout: 40_000, intervals: [50] })
    .toBeGreaterThan(1);
  const before = await timeOf(page);
  await page.locator("media-play-button").click();
  await expect.poll(() => timeOf(page), { intervals: [50] }).toBeGreaterThan(before + 0.3);
}

export async function enterPassword(page, password) {
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Open", exact: true }).click();
}

async function dragFiles(target, files, types) {
  const page = target.page();
  await page.bringToFront();
  const { x, y, width, height } = await target.boundingBox();
  const session = await page.context().newCDPSession(page);
  for (const type of types) {
    const data = { items: [], files, dragOperationsMask: 1 };
    await session.send("Input.dispatchDragEvent", { type, x: x + width / 2, y: y + height / 2, data });
  }
}

/** Drops files on the middle of an element, as the system's drag and drop would. */
export const dropFiles = (target, ...files) => dragFiles(target, files, ["dragEnter", "dragOver", "drop"]);

/** Drags files over a video's card, and drops them on the target for a new version that then appears. */
export async function dropAsVersion(card, ...files) {
  await dragFiles(card, files, ["dragEnter", "dragOver"]);
  const target = card.getByText(/^Add as version/);
  await expect(target).toBeVisible();
  await dropFiles(target, ...files);
}

/** Sends the comment in the box. It reaches the server, but the page never gets the answer. */
export async function sendAndLoseAnswer(page) {
  const path = /\/grant\/comments\?/;
  await page.route(path, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  const lost = page.waitForEvent("requestfailed", (request) => path.test(request.url()));
  await page.getByRole("textbox", { name: "Comment", exact: true }).press("Enter");
  await lost;
}
