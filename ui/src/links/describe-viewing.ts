import type { LinkViewer } from "@reelpass/shared/activity";
import { type Kind, traitsOf } from "@reelpass/shared/kinds";

type Viewing = LinkViewer["videos"][number];

const percent = (reach: number) => `${Math.round(reach * 100)}%`;

/** What a viewer did who got all the way, part of the way, or next to nowhere. */
const WORDS: Record<Kind, { whole: string; part(reach: number, pageCount: number): string; none: string }> = {
  video: {
    whole: "Watched to the end",
    part: (reach) => `Reached ${percent(reach)}`,
    none: "Played a moment",
  },
  audio: {
    whole: "Listened to the end",
    part: (reach) => `Reached ${percent(reach)}`,
    none: "Played a moment",
  },
  image: { whole: "Seen", part: () => "Seen", none: "Opened" },
  document: {
    whole: "Reached the last page",
    part: (reach, pageCount) => `Reached page ${Math.max(1, Math.round(reach * pageCount))} of ${pageCount}`,
    none: "Opened",
  },
};

/** Whether one can get only part of the way through it, which is so for all but a still. */
export function hasLength(kind: Kind | undefined): boolean {
  const { hasTime, hasPages } = traitsOf(kind);
  return hasTime || hasPages;
}

/** Says how far a viewer got through one version, and which of its files they downloaded. */
export function describeViewing(
  { reach, downloaded, files = [] }: Omit<Viewing, "videoId">,
  { mediaKind = "video", pageCount = 1 }: { mediaKind?: Kind; pageCount?: number } = {},
): string {
  const { whole, part, none } = WORDS[mediaKind];
  const progress = reach === 1 ? whole : reach > 0 && part(reach, pageCount);
  const saved = files.includes("copy")
    ? `Downloaded the ${files.includes("original") ? "original and the " : ""}H.264 copy`
    : "Downloaded";
  return [progress, downloaded && saved].filter(Boolean).join(" · ") || none;
}
