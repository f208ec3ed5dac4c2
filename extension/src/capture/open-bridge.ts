import type { Frame } from "@reelpass/client/store/transfer.ts";
import { browser } from "wxt/browser";
import { BRIDGE_NAME, holdBridge } from "./page/service-worker-bridge.ts";

type Target = Pick<Frame, "tabId" | "frameId">;

async function changeHold({ tabId, frameId }: Target, change: "hold" | "release"): Promise<boolean> {
  const [injected] = await browser.scripting
    .executeScript({
      target: { tabId, frameIds: [frameId] },
      world: "MAIN",
      func: holdBridge,
      args: [BRIDGE_NAME, change],
      injectImmediately: true,
    })
    // A page that has closed, or may not be read, has no service worker to ask.
    .catch(() => []);
  return injected?.result === true;
}

/** Lets a frame's injected script fetch through the page's service worker, until `closeBridge`. False if it has none. */
export const openBridge = (frame: Target) => changeHold(frame, "hold");

/** Takes the bridge out of the page, once all who opened it have closed it. Bodies that are being read carry on. */
export const closeBridge = (frame: Target) => void changeHold(frame, "release");
