import type { Frame } from "@reelpass/client/store/transfer.ts";
import { browser } from "wxt/browser";
import { BRIDGE_NAME, startBridge } from "./page/service-worker-bridge.ts";

/** Lets a frame's injected script fetch through the page's service worker. False if the page has none. */
export async function openBridge({ tabId, frameId }: Pick<Frame, "tabId" | "frameId">): Promise<boolean> {
  const [injected] = await browser.scripting
    .executeScript({
      target: { tabId, frameIds: [frameId] },
      world: "MAIN",
      func: startBridge,
      args: [BRIDGE_NAME],
      injectImmediately: true,
    })
    // A page that has closed, or may not be read, has no service worker to ask.
    .catch(() => []);
  return injected?.result === true;
}
