import type { Frame } from "@reelpass/client/store/transfer.ts";
import { browser } from "wxt/browser";
import type { Drawing } from "./page/show-moment.ts";

/** It needs only the access that the toolbar click gave. */
export async function showInPage(
  { tabId, frameId }: Frame,
  elementId: string,
  seconds: number,
  drawing: Drawing | null,
): Promise<void> {
  const [answer] = await browser.scripting.executeScript({
    target: { tabId, frameIds: [frameId] },
    args: [elementId, seconds, drawing],
    // It is sent as its source text, which for a method would not be a function by itself.
    func: (...given: Parameters<NonNullable<typeof globalThis.reelpassShow>>) => {
      globalThis.reelpassShow?.(...given);
      return globalThis.reelpassShow !== undefined;
    },
  });
  if (!answer?.result) {
    throw new Error("The video is no longer on the page.");
  }
}
