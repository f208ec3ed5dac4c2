import type { PageContents } from "./find-videos.ts";

const SEARCH_INTERVAL = 500;
const MAX_SEARCHES = 30;

/** A player has its length before it has a picture or a logged segment, so an early doubt may yet clear. */
const MAX_SEARCHES_IN_DOUBT = 10;

/** Searches a page that has just loaded until its player's stream is known, or it is clear that it will not be. */
export async function waitForStream(search: () => Promise<PageContents>): Promise<PageContents> {
  let inDoubt = 0;
  for (let searches = 1; ; searches++) {
    const page = await search();
    const loaded = page.videos.filter(({ duration, streams }) => duration && streams);
    inDoubt += Number(loaded.length > 0);
    const isKnown = loaded.some(({ source }) => source?.kind === "address");
    if (isKnown || inDoubt === MAX_SEARCHES_IN_DOUBT || searches === MAX_SEARCHES) {
      return page;
    }
    await new Promise((resolve) => setTimeout(resolve, SEARCH_INTERVAL));
  }
}
