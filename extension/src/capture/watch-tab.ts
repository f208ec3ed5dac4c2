// Follows the videos of the window's active tab, for the side panel. It polls, because no event tells of all that can
// change them (a new frame, a shadow root, a toolbar click that grants access), and polling leaves nothing in the page.

import { SECOND } from "@reelpass/shared/time";
import { browser } from "wxt/browser";
import { findVideos, type PageContents } from "./find-videos.ts";
import type { FrameOutline } from "./page/outline-frame.ts";

const POLL_INTERVAL = SECOND;
/** A very large page is checked less often, so that checking takes about this share of its time. */
const BUSY_SHARE = 0.02;
const LONGEST_INTERVAL = 4 * SECOND;

export interface WatchedPage extends PageContents {
  /** By frame id. */
  loadedAt: Record<number, number>;
}

interface TabListeners {
  /** Undefined while another tab is searched. */
  onPage(page: WatchedPage | undefined): void;
  /** Called when a video element starts to play. */
  onPlay(elementId: string): void;
}

async function outlineTab(tabId: number): Promise<(FrameOutline & { frameId: number })[]> {
  const inject = (allFrames: boolean) =>
    browser.scripting.executeScript({
      target: { tabId, allFrames },
      files: ["/panel-agent.js"],
      injectImmediately: true,
    });
  const results = await inject(true)
    .catch(() => inject(false))
    // No access to the tab, which the panel says.
    .catch(() => []);
  return results
    .map(({ frameId, result }) => ({ frameId, ...(result as FrameOutline) }))
    .filter(({ signature }) => signature)
    .sort((first, second) => first.frameId - second.frameId);
}

export function watchTab({ onPage, onPlay }: TabListeners) {
  let seen = { tabId: -1, signature: "", playingIds: [] as string[] };
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Rises when a check is overtaken. One that waits on a frozen page then holds nothing up. */
  let turn = 0;
  let cost = 0;

  async function check(isCurrent: () => boolean): Promise<void> {
    const [{ id: tabId = -1 } = {}] = await browser.tabs.query({ active: true, currentWindow: true });
    if (isCurrent() && tabId !== seen.tabId) {
      seen = { tabId, signature: "", playingIds: [] };
      onPage(undefined);
    }
    const frames = await outlineTab(tabId);
    cost = frames.reduce((sum, frame) => sum + frame.cost, 0);
    const signature = JSON.stringify(frames.map((frame) => [frame.frameId, frame.loadedAt, frame.signature]));
    const page = signature === seen.signature ? undefined : await findVideos();
    if (!isCurrent() || (page && page.tabId !== tabId)) {
      return;
    }
    if (page) {
      onPage({ ...page, loadedAt: Object.fromEntries(frames.map((each) => [each.frameId, each.loadedAt])) });
    }
    const playingIds = frames.flatMap((frame) => frame.playingIds);
    for (const id of playingIds.filter((each) => !seen.playingIds.includes(each))) {
      onPlay(id);
    }
    seen = { tabId, signature, playingIds };
  }

  async function poll(): Promise<void> {
    clearTimeout(timer);
    const own = ++turn;
    await check(() => own === turn).catch((error) => console.warn("The page could not be searched", error));
    if (own === turn) {
      timer = setTimeout(poll, Math.min(LONGEST_INTERVAL, Math.max(POLL_INTERVAL, cost / BUSY_SHARE)));
    }
  }

  const pollIfLoaded = (tabId: number, { status }: { status?: string }) =>
    void (tabId === seen.tabId && status === "complete" && poll());
  browser.tabs.onActivated.addListener(poll);
  browser.tabs.onUpdated.addListener(pollIfLoaded);
  void poll();
  return {
    /** Makes the next check search the page, even if it looks the same. */
    invalidate(): void {
      seen = { ...seen, signature: "" };
    },
    stop(): void {
      turn++;
      clearTimeout(timer);
      browser.tabs.onActivated.removeListener(poll);
      browser.tabs.onUpdated.removeListener(pollIfLoaded);
    },
  };
}
