import { launchFirefox } from "../support/firefox.ts";
import { PASSWORD } from "../support/server.ts";
import { savedVideoId } from "../support/side-panel.ts";
import { test as base, expect } from "../support/test.ts";

const test = base.extend({
  async firefox({ folder, server }, use) {
    const firefox = await launchFirefox(folder, { serverUrl: server.url });
    await use(firefox);
    await firefox.browser.close();
  },
});

test("in Firefox's sidebar, a comment pauses the page's player, takes a drawing and saves the video", async ({
  server,
  site,
  owner,
  firefox,
}) => {
  const { library, inSidebar } = firefox;
  await expect
    .poll(() => library.evaluate(() => document.querySelector("[name=server]")?.value))
    .toBe(server.url);
  await library.type("[name=email]", owner.email);
  await library.type("[name=password]", `${PASSWORD}\n`);
  await expect.poll(() => library.evaluate(() => document.body.textContent)).toContain("Synced");
  const press = (name) =>
    expect
      .poll(() =>
        inSidebar((panel, wanted) => {
          const button = [...panel.querySelectorAll("button")].find(
            ({ textContent }) => textContent === wanted,
          );
          button?.click();
          return button ? "pressed" : panel.body.textContent;
        }, name),
      )
      .toBe("pressed");

  const tab = await firefox.browser.newPage();
  await tab.goto(
    site.page('<body style="margin: 0"><video src="/clip.webm" width="400" autoplay loop></video>'),
  );
  await tab.waitForFunction(() => document.querySelector("video").currentTime > 0);
  const markup = () => tab.evaluate(() => document.documentElement.outerHTML);
  const before = await markup();
  await firefox.clickToolbar(tab);
  await expect
    .poll(() =>
      firefox.inPopup((popup) => {
        popup?.querySelector("[data-control=comments]")?.focus();
        return popup?.activeElement?.dataset.control;
      }),
    )
    .toBe("comments");
  await firefox.enterInPopup();
  await expect
    .poll(() => inSidebar((panel) => Boolean(panel?.querySelector("[aria-label=Pause]"))))
    .toBe(true);

  await press("Draw");
  await tab.waitForFunction(
    () => document.querySelector("video").paused && document.elementFromPoint(99, 99).localName === "div",
  );
  await tab.mouse.move(100, 45);
  await tab.mouse.down();
  await tab.mouse.move(300, 90, { steps: 3 });
  await tab.mouse.up();
  await tab.keyboard.type("Too dark\n");
  await press("Save and send");
  const videoId = await savedVideoId(owner);
  await expect
    .poll(() => owner.client.comments.list({ videoId }))
    .toMatchObject([{ text: "Too dark", drawing: [{ points: expect.arrayContaining([[0.75, 0.4]]) }] }]);

  await firefox.toggleSidebar();
  await expect.poll(markup).toBe(before);
});
