import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";
import { TOOLS } from "../setup/tools.js";
import { expectToPlay } from "../support/media.ts";
import { clipPath, PASSWORD } from "../support/server.ts";
import { expect, test } from "../support/test.ts";

const UUID = "7f1d3c52-9a4e-4b0b-8c55-0e6f2a1b9d10";

test("in Firefox, a new user joins, shares a file, and the link syncs and plays", async ({
  server,
  page: recipient,
}) => {
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: TOOLS.firefox.find(),
    args: ["--remote-allow-system-access"],
    extraPrefsFirefox: {
      "extensions.webextensions.uuids": JSON.stringify({ "extension@reelpass": UUID }),
      // Every name resolves to loopback, so the browser's own services reach nothing.
      "network.dns.forceResolve": "127.0.0.1",
    },
  });
  try {
    await firefox.installExtension(
      fileURLToPath(new URL("../../extension/.output/firefox-mv3", import.meta.url)),
    );
    const library = await firefox.newPage();
    // The page loads, but Firefox never reports it for this scheme.
    await library.goto(`moz-extension://${UUID}/library.html`, { timeout: 2000 }).catch(() => undefined);
    const text = () => library.evaluate(() => document.body.textContent);
    await expect.poll(text).toContain("Join your team");
    for (const [selector, value] of [
      ["input", server.joinLink],
      ["[name=name]", "Reviewer"],
      ["[name=email]", "reviewer@example.com"],
      ["[name=password]", `${PASSWORD}\n`],
    ]) {
      await library.type(selector, value);
    }
    await expect.poll(text).toContain("Synced");
    await (await library.$("input[type=file]")).uploadFile(clipPath("clip.webm"));
    const url = await (await library.waitForSelector("[aria-label=Link]")).evaluate((input) => input.value);
    await expectToPlay(recipient, url, { duration: 6 });
    await expect.poll(text).toContain("1 view");
  } finally {
    await firefox.close();
  }
});
