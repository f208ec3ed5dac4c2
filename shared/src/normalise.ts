/** Far more combining marks than any language puts on one letter. The last two decompose to marks. */
const RUN_OF_MARKS = /([\p{M}\uFF9E\uFF9F]{32})/u;

/** `String.normalize` in linear time. The built-in sorts each run of marks in quadratic time, so long runs are split. */
export function normalise(text: string, form: "NFC" | "NFKD" = "NFC"): string {
  return text
    .split(RUN_OF_MARKS)
    .map((part) => part.normalize(form))
    .join("");
}
