import pLimit from "p-limit";
import { browser } from "wxt/browser";

const WATCHER = "/request-watcher.js";

async function registerWatcher(): Promise<void> {
  const { origins = [] } = await browser.permissions.getAll();
  await browser.scripting.unregisterContentScripts();
  if (origins.length > 0) {
    await browser.scripting.registerContentScripts([
      { id: "requests", js: [WATCHER], matches: origins, runAt: "document_start", allFrames: true },
    ]);
  }
}

/** Registers the request logger on permitted sites, so that it runs from the start of each page load. */
export function watchAllowedSites(): void {
  const runQueued = pLimit(1);
  const update = () =>
    void runQueued(registerWatcher).catch((error) => console.error("Allowed sites cannot be watched", error));
  browser.permissions.onAdded.addListener(update);
  browser.permissions.onRemoved.addListener(update);
  browser.runtime.onInstalled.addListener(update);
}

/** Reloads a tab and injects the request logger, for other sites. Chromium keeps `activeTab` across the reload. */
export function reloadAndWatch(tabId: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const listener = (id: number, { status }: { status?: string }) => {
      if (id === tabId && status) {
        const injecting = browser.scripting.executeScript({
          target: { tabId },
          files: [WATCHER],
          injectImmediately: true,
        });
        // It fails if the page has moved on to another site. The search then says so.
        void injecting.catch(() => undefined);
      }
      if (id === tabId && status === "complete") {
        browser.tabs.onUpdated.removeListener(listener);
        resolve();
      }
    };
    browser.tabs.onUpdated.addListener(listener);
    browser.tabs.reload(tabId).catch(reject);
  });
}
