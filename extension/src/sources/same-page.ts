import type { Video } from "@reelpass/client/store/database.ts";

interface PlaceOnPage {
  pageKey?: string;
  /** Whether the page's URL has no query, and so tells it apart without a key. */
  isPlainPage?: boolean;
}

/** Whether a video with this page's URL was taken from the same place on it. */
export function isFromSamePlace({ id, value }: Video, { pageKey, isPlainPage }: PlaceOnPage): boolean {
  // A recording of the tab names the page, but was never on it. Only a recording is its own source.
  const isTabRecording = value.sourceKey === id;
  return !isTabRecording && (value.pageKey ? value.pageKey === pageKey : isPlainPage === true);
}
