// The Links page's list, worked out in memory: which links show, and in what order.

import { type Collection, isVideo, type Link, type Video } from "@reelpass/client/store/database.ts";
import { tokenIn } from "@reelpass/shared/paths";
import { normaliseForSearch, searchWords, withoutProtocol } from "@reelpass/shared/search";
import { isExpired } from "@reelpass/shared/time";
import { EXPIRING_SOON, isActive, isClosed, isLocked, isNotLive, problemOf } from "../links/link-state.ts";

export interface ListedLink {
  link: Link;
  /** The collection, or the version that the link opens at. */
  target: Video | Collection;
  /** The target's stack. Empty for a collection. */
  versions: Video[];
}

export interface FilterContext {
  now: number;
  userId: string;
}

const TESTS = {
  All: () => true,
  Active: (link, { now }) => isActive(link, now),
  "Ending soon": (link, { now }) => isActive(link, now) && isExpired(link.value, now + EXPIRING_SOON),
  Ended: (link, { now }) => isExpired(link.value, now) || isClosed(link) || problemOf(link) !== null,
  Locked: (link, { now }) => isLocked(link, now),
  "Not yet live": (link) => isNotLive(link),
  Mine: (link, { userId }) => (link.facts.link?.creatorId ?? userId) === userId,
} satisfies Record<string, (link: Link, context: FilterContext) => boolean>;

export type LinkFilter = keyof typeof TESTS;
export const LINK_FILTERS = Object.keys(TESTS) as LinkFilter[];

/** Each ranks a link, lowest first. */
const RANKS = {
  Newest: ({ value }) => -value.createdAt,
  Oldest: ({ value }) => value.createdAt,
  Title: ({ value }) => -value.createdAt,
  "Ending first": ({ value }) => value.expiresAt ?? Number.MAX_VALUE,
  "Most viewed": ({ facts }) => -(facts.views?.viewCount ?? 0),
  "Last viewed": ({ facts }) => -(facts.views?.lastViewedAt ?? 0),
} satisfies Record<string, (link: Link) => number>;

export type LinkSort = keyof typeof RANKS;
export const LINK_SORTS = Object.keys(RANKS) as LinkSort[];

const titleOrder = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

/** A stack under its newest version, or a collection, with its links. */
interface LinkGroup {
  video: Video | Collection;
  versions: Video[];
  links: Link[];
}

export function listLinks(groups: Iterable<LinkGroup>, sort: LinkSort): ListedLink[] {
  const rank = RANKS[sort];
  const listed = [...groups].flatMap(({ video, versions, links }) =>
    links.map((link) => {
      const pinned = link.value.versions === "pinned" && versions.find(({ id }) => id === link.value.videoId);
      return { link, target: pinned || video, versions, order: rank(link) };
    }),
  );
  return listed.sort(
    (first, second) =>
      (sort === "Title" &&
        first.target !== second.target &&
        titleOrder.compare(first.target.value.title, second.target.value.title)) ||
      first.order - second.order,
  );
}

/** Rows are replaced when they change, so an entry is never stale. */
const searchTexts = new WeakMap<Video | Collection | Link, string>();

function searchTextOf(row: Video | Collection | Link): string {
  let text = searchTexts.get(row);
  if (text === undefined) {
    const name = "title" in row.value ? row.value.title : row.value.label;
    text = normaliseForSearch(`${name ?? ""} ${withoutProtocol((isVideo(row) && row.value.pageUrl) || "")}`);
    searchTexts.set(row, text);
  }
  return text;
}

/** Every word must be in the label, or in a version's title or source page. A pasted link matches only itself. */
export function searchLinks(links: ListedLink[], query: string): ListedLink[] {
  const token = tokenIn(query);
  const words = searchWords(query);
  if (words.length === 0) {
    return links;
  }
  return links.filter(({ link, target, versions }) =>
    token
      ? link.value.token === token
      : words.every((word) => [link, target, ...versions].some((row) => searchTextOf(row).includes(word))),
  );
}

export function filterLinks(links: ListedLink[], filter: LinkFilter, context: FilterContext): ListedLink[] {
  const passes: (link: Link, context: FilterContext) => boolean = TESTS[filter];
  return filter === "All" ? links : links.filter(({ link }) => passes(link, context));
}
