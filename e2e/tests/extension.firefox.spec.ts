import { launchFirefox } from "../support/firefox.ts";
import { expectToPlay } from "../support/media.ts";
import { clipPath, PASSWORD } from "../support/server.ts";
import { FED_BY_SCRIPT, sendFile } from "../support/site.ts";
import { test as base, expect } from "../support/test.ts";

const test = base.extend({
  async firefox({ folder, server }, use) {
    const firefox = await launchFirefox(folder, { serverUrl: server.url });
    await use(firefox);
    await firefox.browser.close();
  },
});

test("in Firefox, a new user finds the server preset, joins, and shares a file, a page's video and a recording", async ({
  server,
  site,
  firefox,
  page: recipient,
}) => {
  const { library } = firefox;
  const text = () => library.evaluate(() => document.body.textContent);
  await expect
    .poll(() => library.evaluate(() => document.querySelector("[name=server]")?.value))
    .toBe(server.url);
  await library.click("button.quiet");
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
  await (await library.waitForSelector("input[type=file]")).uploadFile(clipPath("clip.webm"));
  const url = await (await library.waitForSelector("[aria-label=Link]")).evaluate((input) => input.value);
  await expectToPlay(recipient, url, { duration: 6 });
  await library.evaluate(() => location.assign("#links"));
  await expect.poll(text).toContain("1 view");

  const tab = await firefox.browser.newPage();
  async function share(address, button) {
    await tab.goto(address);
    await tab.waitForFunction(() => document.querySelector("video").readyState > 1);
    await firefox.clickToolbar(tab);
    await firefox.pressInPopup(button);
    const link = () => firefox.inPopup((popup) => popup.querySelector("[aria-label=Link]")?.value);
    await expect.poll(link).toBeTruthy();
    return link();
  }

  site.routes.set("/guarded.mp4", (request, response) =>
    request.headers.cookie && request.headers.referer
      ? sendFile(request, response, clipPath())
      : response.writeHead(403).end(),
  );
  const headers = { "set-cookie": "session=1; HttpOnly; SameSite=Strict" };
  const guarded = site.page('<video src="/guarded.mp4" controls></video>', { headers });
  await expectToPlay(recipient, await share(guarded, "Share"), { duration: 12 });

  const recorded = await share(site.page(FED_BY_SCRIPT), "Record and share");
  await tab.waitForFunction(() => document.querySelector("video").ended);
  await expectToPlay(recipient, recorded, { duration: 6, within: 3 });
});
