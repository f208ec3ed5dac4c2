// Decides which link a page that was shared before hands out again, and which one a new link is protected like.

import type { Link, Video } from "@reelpass/client/store/database.ts";
import { isExpired } from "@reelpass/shared/time";
import { isActive, isClosed, isNotLive } from "@reelpass/ui/links/link-state.ts";

/** A video's versions, oldest first, with the links to any of them. */
export interface SharedStack {
  versions: Video[];
  links: Link[];
}

const isProtected = ({ value }: Link) => Boolean(value.password || value.audience);

function isOpen(link: Link, now: number): boolean {
  const willOpen = isNotLive(link) && !isExpired(link.value, now) && !isClosed(link);
  return !link.waiting.includes("removal") && (willOpen || isActive(link, now));
}

function shownBy({ value }: Link, versions: Video[]): string[] {
  const ids = versions.map(({ id }) => id);
  if (value.versions === "pinned") {
    return value.pinnedTo ?? [value.videoId];
  }
  return value.versions === "all" ? ids : ids.slice(-1);
}

/** Picks the newest protected link, or else the newest. A mistake then errs on the safe side. */
function safestOf(links: Link[]): Link | undefined {
  const sorted = links.toSorted((first, second) => second.value.createdAt - first.value.createdAt);
  return sorted.find(isProtected) ?? sorted[0];
}

/** Returns an open link that shows one of these videos. */
export function findLinkToCopy(stacks: SharedStack[], videoIds: string[], now: number): Link | undefined {
  return safestOf(
    stacks.flatMap(({ versions, links }) =>
      links.filter(
        (link) => isOpen(link, now) && shownBy(link, versions).some((id) => videoIds.includes(id)),
      ),
    ),
  );
}

/** Returns the link whose protection a new one starts from. Ended links count only when none is open. */
export function findProtectedLink(stacks: SharedStack[], now: number): Link | undefined {
  const all = stacks.flatMap(({ links }) => links).filter(({ waiting }) => !waiting.includes("removal"));
  const open = all.filter((link) => isOpen(link, now));
  const link = safestOf(open.length > 0 ? open : all);
  return link && isProtected(link) ? link : undefined;
}

/** Names a link's protection, such as "password and named people". Empty if it has none. */
export function guardsOf({ value }: Link): string {
  return [value.password && "password", value.audience && "named people"].filter(Boolean).join(" and ");
}
