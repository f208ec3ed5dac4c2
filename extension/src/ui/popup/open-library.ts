import { browser } from "wxt/browser";

export async function openLibrary(route = ""): Promise<void> {
  await browser.tabs.create({ url: `${browser.runtime.getURL("/library.html")}#${route}` });
  window.close();
}
