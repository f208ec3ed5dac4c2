import { Fragment, memo } from "react";
import { findWebAddresses } from "./find-web-addresses.ts";

/** Renders text with its URLs as links. They send no referrer, since the page's own URL opens the video. */
export const LinkedText = memo(function LinkedText({ text }: { text: string }) {
  const addresses = findWebAddresses(text);
  return (
    <>
      {addresses.map(({ start, end, url }, index) => (
        <Fragment key={start}>
          {text.slice(addresses[index - 1]?.end ?? 0, start)}
          <a href={url} target="_blank" rel="noopener noreferrer nofollow" dir="ltr">
            {text.slice(start, end)}
          </a>
        </Fragment>
      ))}
      {text.slice(addresses.at(-1)?.end ?? 0)}
    </>
  );
});
