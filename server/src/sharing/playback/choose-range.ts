import parseRange from "range-parser";

/** The one range to send, or the whole file for a header that is absent, malformed or asks for several. */
export function chooseRange(header: string | undefined, size: number) {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header?.trim() ?? "") ?? [];
  if (!first && !last) {
    return "whole";
  }
  // range-parser refuses a suffix longer than the file, where HTTP asks for all of it.
  const ranges = parseRange(
    size,
    first ? `bytes=${first}-${last}` : `bytes=-${Math.min(Number(last), size)}`,
  );
  return (typeof ranges === "number" ? undefined : ranges[0]) ?? "unsatisfiable";
}
