import axe from "axe-core";
import { startFirefox } from "../support/firefox.ts";
import { openLine } from "../support/line.ts";
import { expectToPlay } from "../support/media.ts";
import { clipPath, PASSWORD } from "../support/server.ts";
import { test as base, expect } from "../support/test.ts";

const test = base.extend({
  async firefox({ folder: _ }, use) {
    const firefox = await startFirefox();
    await use(firefox);
    await firefox.close();
  },
  async line({ server }, use) {
    const line = await openLine(server.url);
    await use(line);
    line.close();
  },
});

test("in Firefox, the web library opens offline, shares a file from there, and plays it", async ({
  server,
  owner,
  firefox,
  line,
  page: recipient,
}) => {
  const page = await firefox.newPage();
  const text = () => page.evaluate(() => document.body.textContent);
  await page.goto(`${line.url}/app`);
  await (await page.waitForSelector("[name=email]")).type(owner.email);
  await page.type("[name=password]", `${PASSWORD}\n`);
  await expect.poll(text).toContain("Synced");
  await expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);

  line.cut();
  await page.reload();
  await expect.poll(text).toContain("Offline");
  await (await page.waitForSelector("input[type=file]")).uploadFile(clipPath("clip.webm"));
  const url = await (await page.waitForSelector("[aria-label=Link]")).evaluate((input) => input.value);
  line.mend();
  await expect.poll(text, { timeout: 60_000 }).toContain("Synced");
  await expectToPlay(recipient, url.replace(line.url, server.url), { duration: 6 });
  await expect.poll(text).toContain("Watched");

  await page.evaluate(axe.source);
  const findings = () =>
    page.evaluate(async () => {
      const { violations } = await window.axe.run({ preload: false });
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id }) => id);
    });
  expect(await findings()).toEqual([]);
  await page.click("h2 a");
  await expect
    .poll(() => page.evaluate(() => document.querySelector("video")?.readyState))
    .toBeGreaterThan(1);
  expect(await findings()).toEqual([]);
});
