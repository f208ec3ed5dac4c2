import { browser } from "wxt/browser";

/**
 * Opens Chromium's side panel or Firefox's sidebar beside a tab, then closes the popup. Both browsers allow that only
 * during a click, so call it before any `await`.
 */
export async function openSidePanel(tabId: number): Promise<void> {
  await (import.meta.env.FIREFOX
    ? (browser as unknown as { sidebarAction: { open(): Promise<void> } }).sidebarAction.open()
    : browser.sidePanel.open({ tabId }));
  window.close();
}
