// The Links page's list, worked out in memory: which links show, and in what order.

import { type Collection, isVideo, type Link, type Video } from "@reelpass/client/store/database.ts";
import { tokenIn } from "@reelpass/shared/paths";
import { normaliseForSearch, searchWords, withoutProtocol } from "@reelpass/shared/search";
import { isExpired } from "@reelpass/shared/time";
import { EXPIRING_SOON, isActive, isClosed, isLocked, isNotLive, problemOf } from "../links/link-state.ts";
import type { Group } from "./use-team-rows.ts";

export interface ListedLink {
  link: Link;
  /** The collection, or the version that the link opens at. */
  target: Video | Collection;
  /** The target's stack. Empty for a collection. */
  versions: Video[];
  group: Group;
  // Worked out once, since reading 100,000 rows again for one edit takes half a second.
  rank: number;
  createdAt: number;
  /** A bit for each filter that the link passes. */
  filters: number;
}

interface FilterContext {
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
const bitOf = (filter: LinkFilter) => 1 << LINK_FILTERS.indexOf(filter);

/** Each ranks a link, lowest first. Of equals, the newest is first. */
const RANKS = {
  Newest: ({ value }) => -value.createdAt,
  Oldest: ({ value }) => value.createdAt,
  Title: () => 0,
  "Ending first": ({ value }) => value.expiresAt ?? Number.MAX_VALUE,
  "Most viewed": ({ facts }) => -(facts.views?.viewCount ?? 0),
  "Last viewed": ({ facts }) => -(facts.views?.lastViewedAt ?? 0),
} satisfies Record<string, (link: Link) => number>;

export type LinkSort = keyof typeof RANKS;
export const LINK_SORTS = Object.keys(RANKS) as LinkSort[];

const titleOrder = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

function comparerFor(sort: LinkSort) {
  return (first: ListedLink, second: ListedLink) =>
    (sort === "Title" &&
      first.target !== second.target &&
      titleOrder.compare(first.target.value.title, second.target.value.title)) ||
    first.rank - second.rank ||
    second.createdAt - first.createdAt ||
    (first.link.id < second.link.id ? -1 : 1);
}

function listGroup(group: Group, sort: LinkSort, context: FilterContext): ListedLink[] {
  const { video, versions, links } = group;
  return links.map((link) => {
    const pinned = link.value.versions === "pinned" && versions.find(({ id }) => id === link.value.videoId);
    return {
      link,
      target: pinned || video,
      versions,
      group,
      rank: RANKS[sort](link),
      createdAt: link.value.createdAt,
      filters: LINK_FILTERS.reduce((bits, name) => bits | (TESTS[name](link, context) ? bitOf(name) : 0), 0),
    };
  });
}

/** When one of the links next passes or fails a filter through time alone. */
function nextChange(links: Link[], now: number): number {
  return links
    .flatMap(({ value: { expiresAt }, facts }) => [
      expiresAt ?? 0,
      (expiresAt ?? 0) - EXPIRING_SOON,
      facts.lock?.lockedUntil ?? 0,
    ])
    .reduce((next, instant) => (instant > now ? Math.min(next, instant) : next), Number.POSITIVE_INFINITY);
}

/** Returns a function that gives the sorted list. It reads only the groups that have changed since its last call. */
export function followLinks(sort: LinkSort, userId: string) {
  let listed: ListedLink[] = [];
  let staleAt = new Map<Group, number>();
  return (groups: Iterable<Group>, now: number): ListedLink[] => {
    const kept = new Map<Group, number>();
    const changed: Group[] = [];
    for (const group of groups) {
      const until = staleAt.get(group) ?? now;
      if (now < until) {
        kept.set(group, until);
      } else {
        changed.push(group);
      }
    }
    if (changed.length > 0 || kept.size < staleAt.size) {
      listed = listed
        .filter(({ group }) => kept.has(group))
        .concat(changed.flatMap((group) => listGroup(group, sort, { now, userId })))
        .sort(comparerFor(sort));
      for (const group of changed) {
        kept.set(group, nextChange(group.links, now));
      }
      staleAt = kept;
    }
    return listed;
  };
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

export function filterLinks(links: ListedLink[], filter: LinkFilter): ListedLink[] {
  const bit = bitOf(filter);
  return filter === "All" ? links : links.filter(({ filters }) => filters & bit);
}

export function countLinks(links: ListedLink[], filter: LinkFilter): number {
  const bit = bitOf(filter);
  return links.reduce((count, { filters }) => (filters & bit ? count + 1 : count), 0);
}
