import { describeClickedImage, readClickedImage } from "./clicked-image.ts";
import { findVideos, type PageContents } from "./find-videos.ts";
import { readQuickShareRequest } from "./quick-share.ts";

/** Finds what the popup offers: the image whose menu opened it, or else the page's videos. */
export async function searchPage(): Promise<PageContents> {
  const source = readQuickShareRequest()?.source;
  const image = source && (await readClickedImage(source));
  return image ? describeClickedImage(image) : findVideos();
}
