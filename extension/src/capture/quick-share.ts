// The shortcut and the context menu open the popup with a request to share at once. The popup does the
// rest, so the user sees the same "Copied", progress and problems as after a click.
import { browser } from "wxt/browser";
import { shortSource } from "../sources/short-source.ts";

const POPUP = "/popup.html";

interface QuickShareRequest {
  /** The source of the video that was right-clicked, cut as `shortSource` cuts it. */
  source: string | null;
}

export function readQuickShareRequest(): QuickShareRequest | undefined {
  const query = new URLSearchParams(location.search);
  return query.has("share") ? { source: query.get("share") || null } : undefined;
}

async function openPopupToShare(source = ""): Promise<void> {
  // Not awaited: Firefox opens a popup only in the same turn as the user's action.
  void browser.action.setPopup({ popup: `${POPUP}?${new URLSearchParams({ share: shortSource(source) })}` });
  await browser.action.openPopup().finally(() => browser.action.setPopup({ popup: POPUP }));
}

export function offerQuickShare(): void {
  browser.runtime.onInstalled.addListener(() => {
    browser.contextMenus.create({ id: "share", title: "Share this video", contexts: ["video"] });
  });
  browser.contextMenus.onClicked.addListener(({ srcUrl }) => openPopupToShare(srcUrl));
  browser.commands.onCommand.addListener(() => openPopupToShare());
}
