import type { Page } from "@reelpass/shared/api";

/** Loads a page's picture so that its pixels can be read. Rejects if there is no such page, or it cannot be loaded. */
export async function loadPage(page: Page | undefined): Promise<HTMLImageElement> {
  if (!page) {
    throw new Error("There is no such page");
  }
  const image = Object.assign(new Image(), { crossOrigin: "anonymous", src: page.url });
  await image.decode();
  return image;
}
