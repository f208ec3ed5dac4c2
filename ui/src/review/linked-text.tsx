import { memo } from "react";
import { findWebAddresses } from "./find-web-addresses.ts";
import { wrapRanges } from "./wrap-ranges.tsx";

/** The links send no referrer, since the page's own address opens the video. */
export const LinkedText = memo(function LinkedText({ text }: { text: string }) {
  return wrapRanges(text, findWebAddresses(text), (part, { url }) => (
    <a href={url} target="_blank" rel="noopener noreferrer nofollow" dir="ltr">
      {part}
    </a>
  ));
});
