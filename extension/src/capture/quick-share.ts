// The shortcut and the context menu open the popup with a request to share at once. The popup does the
// rest, so the user sees the same "Copied", progress and problems as after a click.

import { readSession, updateSession } from "@reelpass/client/store/session.ts";
import { MINUTE } from "@reelpass/shared/time";
import { type Browser, browser } from "wxt/browser";
import { shortSource } from "../sources/short-source.ts";
import { noteClickedImage } from "./clicked-image.ts";

const POPUP = "/popup.html";

interface QuickShareRequest {
  /** The source of the video or image that was right-clicked, cut as `shortSource` cuts it. */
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

async function shareImage(click: Browser.contextMenus.OnClickData, tab?: Browser.tabs.Tab): Promise<void> {
  // A data URL that is too long for the browser to pass on comes with no address at all.
  const url = click.srcUrl || "data:";
  const pageUrl = click.pageUrl || tab?.url || "about:blank";
  const frame = { tabId: tab?.id ?? -1, frameId: click.frameId ?? 0, frameUrl: click.frameUrl || pageUrl };
  await Promise.all([
    noteClickedImage({ url, frame, pageUrl, pageTitle: tab?.title ?? "" }),
    openPopupToShare(url),
  ]);
}

export async function isPopupOpen(): Promise<boolean> {
  return (await browser.runtime.getContexts({ contextTypes: ["POPUP"] })).length > 0;
}

/** Reopens the popup to finish a Share click, if the permission prompt that it raised closed the popup. */
async function finishInterruptedShare(): Promise<void> {
  const pending = (await readSession())?.shareOnGrant;
  if (
    pending &&
    Date.now() - pending.at < 2 * MINUTE &&
    (await browser.permissions.contains({ origins: pending.origins }))
  ) {
    await updateSession({ shareOnGrant: null });
    if (!(await isPopupOpen())) {
      await openPopupToShare(pending.source);
    }
  }
}

export function offerQuickShare(): void {
  browser.permissions.onAdded.addListener(() =>
    finishInterruptedShare().catch((error) => console.warn("The popup could not be opened again", error)),
  );
  browser.runtime.onInstalled.addListener(() => {
    browser.contextMenus.create({ id: "share", title: "Share this video", contexts: ["video"] });
    browser.contextMenus.create({ id: "share-image", title: "Share this image", contexts: ["image"] });
  });
  browser.contextMenus.onClicked.addListener((click, tab) =>
    click.menuItemId === "share-image" ? shareImage(click, tab) : openPopupToShare(click.srcUrl),
  );
  browser.commands.onCommand.addListener(() => openPopupToShare());
}
