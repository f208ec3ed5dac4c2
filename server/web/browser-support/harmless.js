/** What the build may use although Safari lacks it. With a `path`, only in the files whose path contains that. */
export const HARMLESS = [
  // React calls it only for a <ViewTransition>, inside a `try`.
  { feature: ".startViewTransition()", path: "/react-dom/" },
  // Reached only when a stream is read with a signal. We pass a buffer.
  { feature: "AbortSignal.any", path: "/file-type/" },
  // Long lists are drawn whole, which is only slower.
  { feature: "content-visibility" },
  { feature: "contain-intrinsic-height" },
  // The comment box scrolls and does not grow, and a menu is as wide as its longest choice.
  { feature: "field-sizing" },
  // A printed report has the browser's own margins, and no page numbers.
  { feature: "@page" },
];
