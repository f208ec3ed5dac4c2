import { formatCount, formatDuration } from "./format.ts";
import { type Kind, traitsOf } from "./kinds.ts";

interface Media {
  mediaKind?: Kind;
  duration?: number | null;
  pageCount?: number;
}

const LABELS: Record<Kind, string> = { video: "", audio: "Sound", image: "Image", document: "PDF" };

/** Says what a file is and how long: "1:23" for a video, "Sound · 1:23", "Image" or "PDF · 12 pages". */
export function describeMedia({ mediaKind = "video", duration, pageCount }: Media = {}): string {
  const { hasTime, hasPages } = traitsOf(mediaKind);
  return [
    LABELS[mediaKind],
    hasTime && duration && formatDuration(duration),
    hasPages && pageCount && formatCount(pageCount, "page"),
  ]
    .filter(Boolean)
    .join(" · ");
}
