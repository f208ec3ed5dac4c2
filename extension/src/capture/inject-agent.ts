import { browser } from "wxt/browser";

/** Runs the page agent in each frame of the active tab. Returns the tab, and each frame's scan. */
export async function injectAgent() {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const { id: tabId = -1, url = "", title = "" } = tab ?? {};
  const inject = (allFrames: boolean) =>
    browser.scripting.executeScript({
      target: { tabId, allFrames },
      files: ["/page-agent.js"],
      injectImmediately: true,
    });
  const results = await inject(true)
    // One frame that refuses scripts can fail the whole call, so the top frame gets a try by itself.
    .catch(() => inject(false))
    // The browser's own pages take no scripts at all. The popup then says that it found no video.
    .catch(() => []);
  return { tabId, url, title, results };
}
