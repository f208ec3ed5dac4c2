import { memo } from "react";
import { findWebAddresses } from "./find-web-addresses.ts";
import { wrapRanges } from "./wrap-ranges.tsx";

/** Renders text with its URLs as links. They send no referrer, since the page's own URL opens the video. */
export const LinkedText = memo(function LinkedText({ text }: { text: string }) {
  return wrapRanges(text, findWebAddresses(text), (part, { url }) => (
    <a href={url} target="_blank" rel="noopener noreferrer nofollow" dir="ltr">
      {part}
    </a>
  ));
});
