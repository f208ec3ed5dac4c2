import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { TOOLS } from "../setup/tools.js";

const ID = "extension@reelpass";
const UUID = "7f1d3c52-9a4e-4b0b-8c55-0e6f2a1b9d10";

export function startFirefox(env = {}) {
  return puppeteer.launch({
    env: { ...process.env, ...env },
    browser: "firefox",
    executablePath: TOOLS.firefox.find(),
    args: ["--remote-allow-system-access"],
    extraPrefsFirefox: {
      "extensions.webextensions.uuids": JSON.stringify({ [ID]: UUID }),
      // Every name resolves to loopback, so the browser's own services reach nothing.
      "network.dns.forceResolve": "127.0.0.1",
      "media.autoplay.default": 0,
    },
  });
}

/** Firefox with the production build of the extension, and its library open. `policy` is what an administrator has set for it. */
export async function launchFirefox(home, policy) {
  await mkdir(join(home, ".mozilla/managed-storage"), { recursive: true });
  await writeFile(
    join(home, `.mozilla/managed-storage/${ID}.json`),
    JSON.stringify({ name: ID, description: "", type: "storage", data: policy }),
  );
  const browser = await startFirefox({ HOME: home });
  await browser.installExtension(
    fileURLToPath(new URL("../../extension/.output/firefox-mv3", import.meta.url)),
  );
  const library = await browser.newPage();
  // The page loads, but Firefox never reports it for this scheme.
  await library.goto(`moz-extension://${UUID}/library.html`, { timeout: 2000 }).catch(() => undefined);
  // A script that meets the end of the navigation throws, which would end a caller's poll.
  await expect(async () =>
    expect(await library.evaluate(() => location.protocol)).toBe("moz-extension:"),
  ).toPass({ timeout: 20_000 });

  /** Runs in the browser's own window. */
  async function inChrome(expression) {
    const { connection } = browser;
    const { result: tree } = await connection.send("browsingContext.getTree", { "moz:scope": "chrome" });
    const target = { context: tree.contexts[0].context };
    const { result } = await connection.send("script.evaluate", { expression, target, awaitPromise: true });
    expect(result.exceptionDetails?.text).toBeUndefined();
  }

  /** No driver lists a popup, but the extension's other pages can reach into it. */
  const inView =
    (type) =>
    (act, ...args) =>
      library.evaluate(
        `(${act})(browser.extension.getViews({ type: "${type}" })[0]?.document, ...${JSON.stringify(args)})`,
      );
  const inPopup = inView("popup");

  return {
    browser,
    library,
    inPopup,
    inSidebar: inView("sidebar"),
    /** Opens or closes the sidebar, as the browser's View menu does. */
    toggleSidebar: () =>
      inChrome(`ChromeUtils.importESModule("resource://gre/modules/ExtensionParent.sys.mjs")
        .ExtensionParent.apiManager.global.sidebarActionFor(WebExtensionPolicy.getByID("${ID}").extension)
        .triggerAction(window)`),
    /** What a click on the toolbar button does: it grants `activeTab` and opens the popup. */
    async clickToolbar(page) {
      await inPopup((popup) => popup?.defaultView.close());
      await expect.poll(() => inPopup((popup) => Boolean(popup))).toBe(false);
      await page.bringToFront();
      await inChrome(`ChromeUtils.importESModule("resource://gre/modules/ExtensionParent.sys.mjs")
        .ExtensionParent.apiManager.global.browserActionFor(WebExtensionPolicy.getByID("${ID}").extension)
        .triggerAction(window)`);
    },
    /** Presses Enter in the popup as a user would. A script's click does not let it open the sidebar. */
    enterInPopup: () =>
      inChrome(`{
        document.querySelector("browser.webextension-popup-browser:not(.webextension-preload-browser)").focus();
        const keys = Cc["@mozilla.org/text-input-processor;1"].createInstance(Ci.nsITextInputProcessor);
        keys.beginInputTransactionForTests(window);
        const enter = new KeyboardEvent("", { key: "Enter", code: "Enter", keyCode: 13 });
        keys.keydown(enter);
        keys.keyup(enter);
      }`),
    pressInPopup: (name) =>
      expect
        .poll(() =>
          inPopup((popup, wanted) => {
            const button = [...(popup?.querySelectorAll("button") ?? [])].find(
              ({ textContent }) => textContent === wanted,
            );
            button?.click();
            return button ? "pressed" : popup?.body?.textContent;
          }, name),
        )
        .toBe("pressed"),
  };
}
