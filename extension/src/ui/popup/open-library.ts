import { browser } from "wxt/browser";

export async function openLibrary(place = ""): Promise<void> {
  await browser.tabs.create({ url: `${browser.runtime.getURL("/library.html")}#${place}` });
  window.close();
}
