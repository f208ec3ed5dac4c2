import { isVideo, type Session } from "@reelpass/client/store/database.ts";
import { summarise } from "@reelpass/client/store/share-links.ts";
import { toCsv } from "@reelpass/shared/csv";
import { LINK_OPTIONS } from "@reelpass/shared/link-options";
import { describeState } from "../links/link-state.ts";
import type { ListedLink } from "./listed-links.ts";

const OPTIONS = LINK_OPTIONS.filter(({ csvHeading }) => csvHeading);

const HEADINGS = [
  "Video",
  "Label",
  "Link",
  "State",
  "Creator",
  "Created",
  "Expires",
  "Password",
  ...OPTIONS.map(({ csvHeading = "" }) => csvHeading),
  "Views",
  "Last viewed",
  "Source page",
];

const instant = (time?: number | null) => (time ? new Date(time).toISOString() : null);

export function linksAsCsv(links: ListedLink[], session: Session, now: number): string {
  const rows = links.map(({ link, target: video }) => {
    const summary = summarise(link, session);
    const { label, url, creatorName, expiresAt, hasPassword, viewCount } = summary;
    return [
      ...[video.value.title, label, url, describeState(link, now), creatorName],
      ...[instant(link.value.createdAt), instant(expiresAt), hasPassword],
      ...OPTIONS.map(({ name }) => summary[name]).map((value) =>
        Array.isArray(value) ? value.join(" ") : value,
      ),
      ...[viewCount, instant(link.facts.views?.lastViewedAt), isVideo(video) ? video.value.pageUrl : null],
    ];
  });
  return toCsv([HEADINGS, ...rows]);
}
