import { type LibraryRoute, routeHash } from "@reelpass/shared/library-route";
import { browser } from "wxt/browser";

/** Opens the library in a new tab, and leaves the panel open. */
export function openInLibrary(route: LibraryRoute): void {
  void browser.tabs.create({ url: browser.runtime.getURL("/library.html") + routeHash(route) });
}
