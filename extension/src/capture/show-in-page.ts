import type { Frame } from "@reelpass/client/store/transfer.ts";
import { browser } from "wxt/browser";
import type { Drawing } from "./page/show-moment.ts";

/** Shows a comment's time and drawing in the page's own player. Needs only the `activeTab` permission. */
export async function showInPage(
  { tabId, frameId }: Frame,
  elementId: string,
  seconds: number,
  drawing: Drawing | null,
): Promise<void> {
  const [answer] = await browser.scripting.executeScript({
    target: { tabId, frameIds: [frameId] },
    args: [elementId, seconds, drawing],
    // The function is serialised as source text, and a method's text would not parse by itself.
    func: (...given: Parameters<NonNullable<typeof globalThis.reelpassShow>>) => {
      globalThis.reelpassShow?.(...given);
      return globalThis.reelpassShow !== undefined;
    },
  });
  if (!answer?.result) {
    throw new Error("The video is no longer on the page.");
  }
}
