// Says in words what a link shows, to whom and until when.

import { formatCount, isolated } from "@reelpass/shared/format";
import type { LinkRecord } from "@reelpass/shared/records";
import { isExpired } from "@reelpass/shared/time";
import { formatInstant } from "../workspace/format-instant.ts";

const MAX_PEOPLE_NAMED = 3;

const inWords = (items: string[]) => new Intl.ListFormat("en").format(items);

/** What the link shows. `versionIds` are its stack's, oldest first. */
export function describeScope(link: LinkRecord, versionIds: string[]): string {
  const { showsCollection, versions = "latest", pinnedTo, videoId } = link;
  if (showsCollection) {
    return `${versions === "all" ? "every version" : "the newest version"} of each video in the collection`;
  }
  if (versions !== "pinned") {
    return versions === "all" ? "every version" : "the newest version";
  }
  const ids = pinnedTo ?? [videoId];
  const numbers = versionIds.flatMap((id, index) => (ids.includes(id) ? String(index + 1) : []));
  return numbers.length === ids.length
    ? `only version${numbers.length > 1 ? "s" : ""} ${inWords(numbers)}`
    : `only ${formatCount(ids.length, "chosen version")}`;
}

/** Who can open the link. */
export function describeAudience({ audience, password }: LinkRecord): string {
  if (!audience) {
    return `anyone with the link${password ? " and its password" : ""}`;
  }
  const named = audience
    .slice(0, MAX_PEOPLE_NAMED)
    .map((entry) => (entry.startsWith("@") ? `anyone at ${isolated(entry.slice(1))}` : isolated(entry)));
  const rest = audience.length - named.length;
  return `${inWords(rest > 0 ? [...named, `${rest} more`] : named)}${password ? ", with its password" : ""}`;
}

interface LinkContext {
  versionIds: string[];
  now: number;
  /** Whether something other than its expiry keeps the link closed. */
  isClosed: boolean;
}

/** One sentence, such as "Shows the newest version to anyone with the link, until Dec 31, 5:00 PM." */
export function describeLink(link: LinkRecord, { versionIds, now, isClosed }: LinkContext): string {
  const what = `${describeScope(link, versionIds)} to ${describeAudience(link)}`;
  const until = link.expiresAt === null ? "with no end date" : `until ${formatInstant(link.expiresAt)}`;
  const verb = isExpired(link, now) ? "Showed" : isClosed ? "Would show" : "Shows";
  return `${verb} ${what}, ${until}.`;
}

/** The link's other options, where they differ from a plain link's. */
export function describeOptions(link: LinkRecord): string[] {
  const { allowDownload, comments, audience, watermark, preview, password } = link;
  return [
    allowDownload && (link.downloadNeedsApproval ? "Downloads after approval" : "Downloads allowed"),
    link.allowUploads && "Takes files",
    comments === "readOnly" && "Comments are read-only",
    comments === "off" && "No comments",
    audience && watermark && "Watermarked",
    preview && !password && !audience && "Preview in chat apps",
  ].filter((text) => typeof text === "string");
}
