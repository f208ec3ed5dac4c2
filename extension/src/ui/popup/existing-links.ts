// Decides which link a page that was shared before hands out again, and which one a new link is protected like.

import type { Collection, Link, Video } from "@reelpass/client/store/database.ts";
import { isExpired } from "@reelpass/shared/time";
import { isActive, isClosed, isLocked, isNotLive } from "@reelpass/ui/links/link-state.ts";

/** A video's versions, oldest first, with the links to any of them. */
export interface SharedStack {
  versions: Video[];
  links: Link[];
  /** The collection that the video is in, whose links show it too. */
  collection?: { row: Collection; links: Link[] };
}

export const isProtected = ({ value }: Link) => Boolean(value.password || value.audience);
const ownLinks = ({ links }: SharedStack) => links;
const collectionLinks = ({ collection }: SharedStack) => collection?.links ?? [];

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

/** Returns an open link that shows one of these videos. A collection's shows others too, so it is the last resort. */
export function findLinkToCopy(stacks: SharedStack[], videoIds: string[], now: number): Link | undefined {
  const among = (linksOf: (stack: SharedStack) => Link[]) =>
    safestOf(
      stacks.flatMap((stack) =>
        linksOf(stack).filter(
          (link) => isOpen(link, now) && shownBy(link, stack.versions).some((id) => videoIds.includes(id)),
        ),
      ),
    );
  return among(ownLinks) ?? among(collectionLinks);
}

/**
 * Returns the link whose protection a new one starts from. The video's own open links decide. Without any, a protected
 * open link of its collection does, and then the links that have ended.
 */
export function findProtectedLink(stacks: SharedStack[], now: number): Link | undefined {
  const isKept = ({ waiting }: Link) => !waiting.includes("removal");
  const open = (links: Link[]) => links.filter((link) => isOpen(link, now));
  const own = stacks.flatMap(ownLinks).filter(isKept);
  const wider = stacks.flatMap(collectionLinks).filter(isKept);
  const ranks = open(own).length > 0 ? [open(own)] : [open(wider), own, open(wider).length > 0 ? [] : wider];
  return ranks.map(safestOf).find((link) => link && isProtected(link));
}

/** Returns the collection that a link is for, if it is not the video's own. */
export function collectionOf({ value }: Link, stacks: SharedStack[]): Collection | undefined {
  return stacks.find(({ collection }) => collection?.row.id === value.videoId)?.collection?.row;
}

/** Whether a link's row has something to say that the card's one line does not. */
export function needsAttention(link: Link, now: number): boolean {
  return link.waiting.length > 0 || isLocked(link, now);
}

/** Names a link's protection, such as "password and named people". Empty if it has none. */
export function guardsOf({ value }: Link): string {
  return [value.password && "password", value.audience && "named people"].filter(Boolean).join(" and ");
}
