import { Fragment, memo, use } from "react";
import { ReviewContext } from "../context/review-context.ts";
import { MarkedMentions } from "../mentions/marked-mentions.tsx";
import { findWebAddresses } from "./find-web-addresses.ts";

interface LinkedTextProps {
  text: string;
  /** The ids of the members whose names to mark. */
  mentions?: readonly string[];
}

/** Renders text with its URLs as links. They send no referrer, since the page's own URL opens the video. */
export const LinkedText = memo(function LinkedText({ text, mentions }: LinkedTextProps) {
  const addresses = findWebAddresses(text);
  const review = mentions?.length ? use(ReviewContext) : undefined;
  const mentioned = review?.members?.filter(({ userId }) => mentions?.includes(userId));
  const marked = (part: string) =>
    mentioned ? <MarkedMentions text={part} mentioned={mentioned} readerId={review?.userId} /> : part;
  return (
    <>
      {addresses.map(({ start, end, url }, index) => (
        <Fragment key={start}>
          {marked(text.slice(addresses[index - 1]?.end ?? 0, start))}
          <a href={url} target="_blank" rel="noopener noreferrer nofollow" dir="ltr">
            {text.slice(start, end)}
          </a>
        </Fragment>
      ))}
      {marked(text.slice(addresses.at(-1)?.end ?? 0))}
    </>
  );
});
