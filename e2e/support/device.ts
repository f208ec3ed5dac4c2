import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { chromium, expect } from "@playwright/test";
import { CHROMIUM_OPTIONS } from "./chromium.ts";
import { DIST, PASSWORD } from "./server.ts";

/** In the worker. A transfer has a source for as long as it is being copied. */
async function untilCopied() {
  const done = (request) =>
    new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
  const database = await done(indexedDB.open("reelpass"));
  while (
    (await done(database.transaction("transfers").objectStore("transfers").getAll())).some(
      ({ source }) => source,
    )
  ) {
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  database.close();
}

/** A browser profile with the production build of the extension. */
export async function launchDevice(profile, { env = {}, args = [], dist = DIST, ...options } = {}) {
  let connections = [];
  const panelConnections = [];
  let session;
  const device = { context: undefined, id: "", errors: [] };

  function watch(page) {
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => device.errors.push(error.message));
    return page;
  }

  async function start() {
    device.context = await chromium.launchPersistentContext(profile, {
      executablePath: CHROMIUM_OPTIONS.executablePath,
      ignoreDefaultArgs: ["--disable-extensions"],
      args: [
        ...CHROMIUM_OPTIONS.args,
        ...[
          `--load-extension=${dist}/extension`,
          "--enable-unsafe-extension-debugging",
          "--remote-debugging-port=0",
        ],
        ...["--window-size=1280,900", "--screen-info={1600x1200}", ...args],
      ],
      env: { ...process.env, ...env },
      locale: "en-US",
      ...options,
    });
    device.id = new URL((await worker()).url()).host;
    session = await device.context.browser().newBrowserCDPSession();
  }

  async function worker() {
    return device.context.serviceWorkers()[0] ?? device.context.waitForEvent("serviceworker");
  }

  async function targets(type) {
    return (await session.send("Target.getTargets", { filter: [{ type }] })).targetInfos;
  }

  const targetAt = async (path) => (await targets("page")).find(({ url }) => url.includes(path));
  const popupTarget = () => targetAt("/popup.html");

  /** Playwright lists a popup or a side panel only on a fresh connection. */
  async function attachTo(path, kept) {
    await expect.poll(() => targetAt(path), { timeout: 20_000, intervals: [20] }).toBeTruthy();
    const [port] = (await readFile(join(profile, "DevToolsActivePort"), "utf8")).split("\n");
    const connection = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
    kept.push(connection);
    return watch(
      connection
        .contexts()[0]
        .pages()
        .find((page) => page.url().includes(path)),
    );
  }

  const attachToPopup = () => attachTo("/popup.html", connections);

  async function detach() {
    await Promise.all(connections.map((connection) => connection.close()));
    connections = [];
  }

  async function closePopup() {
    const target = await popupTarget();
    if (target) {
      await session.send("Target.closeTarget", { targetId: target.targetId });
      await expect.poll(popupTarget, { intervals: [20] }).toBeUndefined();
    }
    await detach();
  }

  async function clickToolbar(page) {
    await closePopup();
    await page.bringToFront();
    const tab = (await targets("tab")).findLast(({ url }) => url === page.url());
    const clickedAt = performance.timeOrigin + performance.now();
    await session.send("Extensions.triggerAction", { id: device.id, targetId: tab.targetId });
    return clickedAt;
  }

  async function open(url) {
    await closePopup();
    const page = await device.context.newPage();
    await page.goto(url);
    return page;
  }

  async function close() {
    await detach();
    await Promise.all(panelConnections.splice(0).map((connection) => connection.close()));
    await device.context.close();
  }

  await start();
  return Object.assign(device, {
    worker,
    targets,
    open,
    close,
    closePopup,
    clickToolbar,
    attachToPopup,
    browserSession: () => session,
    /** A real click on the toolbar button. Gives the popup. */
    async popupOn(page) {
      await clickToolbar(page);
      return attachToPopup();
    },
    /** Opens the side panel from the popup, and gives it. */
    async panelOn(page) {
      const popup = await device.popupOn(page);
      const button = popup.getByRole("button", { name: "Comments" });
      await button.waitFor();
      // The popup closes itself, which can be before the click has returned.
      await button.click().catch((error) => popup.isClosed() || Promise.reject(error));
      const panel = await attachTo("/sidepanel.html", panelConnections);
      await expect.poll(popupTarget).toBeUndefined();
      await detach();
      return panel;
    },
    async closePanel() {
      await session.send("Target.closeTarget", { targetId: (await targetAt("/sidepanel.html")).targetId });
    },
    library: async (place = "") => watch(await open(`chrome-extension://${device.id}/library.html#${place}`)),
    badge: async () => (await worker()).evaluate(() => chrome.action.getBadgeText({})),
    /** The messages that are on show outside the browser, by video. */
    notifications: async () =>
      Object.keys(await (await worker()).evaluate(() => chrome.notifications.getAll())),
    untilCopied: async () => (await worker()).evaluate(untilCopied),
    async restart() {
      await close();
      await start();
    },
    /** Kills the browser with no warning, and starts it again. */
    async crash() {
      const { processInfo } = await session.send("SystemInfo.getProcessInfo");
      const closing = device.context.waitForEvent("close");
      await detach();
      for (const { id } of processInfo) {
        try {
          process.kill(id, "SIGKILL");
        } catch {
          // It went with the browser.
        }
      }
      await closing;
      await start();
    },
    async signIn(serverUrl, { email }) {
      const library = await device.library();
      await library.getByRole("button", { name: "I already have an account" }).click();
      await library.getByLabel("Server address").fill(serverUrl);
      await library.getByLabel("Email").fill(email);
      await library.getByLabel("Password").fill(PASSWORD);
      await library.getByRole("button", { name: "Sign in" }).click();
      await expect(library.getByLabel("Sync state")).toHaveText("Synced", { timeout: 60_000 });
      return library;
    },
    async stopWorker({ keepsPopup = false } = {}) {
      await (keepsPopup || closePopup());
      const [page] = device.context.pages();
      const pageSession = await device.context.newCDPSession(page);
      await pageSession.send("ServiceWorker.enable");
      await pageSession.send("ServiceWorker.stopAllWorkers");
      await pageSession.detach();
    },
    /** Stands in for pressing Allow: the extension must still ask, but no prompt then shows. */
    async agreeInAdvance(pattern) {
      const page = await open("chrome://extensions");
      await page.evaluate(
        ([id, host]) => chrome.developerPrivate.addHostPermission(id, host),
        [device.id, pattern],
      );
      await page.close();
    },
  });
}
