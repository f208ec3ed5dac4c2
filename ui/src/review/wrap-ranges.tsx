import { Fragment, type ReactNode } from "react";

/** The text, with each range of it put inside an element. The ranges are in order and do not overlap. */
export function wrapRanges<Range extends { start: number; end: number }>(
  text: string,
  ranges: Range[],
  wrap: (part: string, range: Range) => ReactNode,
): ReactNode {
  return (
    <>
      {ranges.map((range, index) => (
        <Fragment key={range.start}>
          {text.slice(ranges[index - 1]?.end ?? 0, range.start)}
          {wrap(text.slice(range.start, range.end), range)}
        </Fragment>
      ))}
      {text.slice(ranges.at(-1)?.end ?? 0)}
    </>
  );
}
