// The library's list, worked out in memory: which videos and links show, and in what order.

import type { Collection, Link, Video } from "@reelpass/client/store/database.ts";
import { tokenIn } from "@reelpass/shared/paths";
import type { VideoRecord } from "@reelpass/shared/records";
import { normaliseForSearch } from "@reelpass/shared/search";
import { isExpired } from "@reelpass/shared/time";
import { EXPIRING_SOON, isActive, isLocked, isNotLive } from "../links/link-state.ts";

interface FilterContext {
  now: number;
  userId: string;
}

export const FILTERS = {
  All: () => true,
  Active: (link, { now }) => isActive(link, now),
  "Expiring soon": (link, { now }) => isActive(link, now) && isExpired(link.value, now + EXPIRING_SOON),
  Expired: (link, { now }) => isExpired(link.value, now),
  Locked: (link, { now }) => isLocked(link, now),
  "Not yet live": (link) => isNotLive(link),
  Mine: (link, { userId }) => (link.facts.link?.creatorId ?? userId) === userId,
} satisfies Record<string, (link: Link, context: FilterContext) => boolean>;

/** The sort orders. Each ranks a link, lowest first, and a video takes the rank of its best link. */
export const SORTS = {
  Newest: ({ value }) => -value.createdAt,
  Oldest: ({ value }) => value.createdAt,
  Title: ({ value }) => -value.createdAt,
  "Expiring first": ({ value }) => value.expiresAt ?? Number.MAX_VALUE,
  "Most viewed": ({ facts }) => -(facts.views?.viewCount ?? 0),
  "Last viewed": ({ facts }) => -(facts.views?.lastViewedAt ?? 0),
} satisfies Record<string, (link: Link) => number>;

export type FilterName = keyof typeof FILTERS;
export type SortName = keyof typeof SORTS;

/** A stack, under its newest version, or a collection. */
export interface Group {
  video: Video | Collection;
  /** Oldest first. Empty for a collection. */
  versions: Video[];
  links: Link[];
}

type Ranked = Group & { sort: SortName; order: number };

/** Caches each group's ranking. Rows and groups are replaced when they change, so an entry is never stale. */
const rankings = new WeakMap<Group, Ranked>();
const titleOrder = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
const searchTexts = new WeakMap<Video | Collection | Link, string>();

function searchTextOf(row: Video | Collection | Link): string {
  let text = searchTexts.get(row);
  if (text === undefined) {
    const { value } = row;
    text = normaliseForSearch(
      "title" in value
        ? `${value.title} ${(value as Partial<VideoRecord>).pageUrl?.replace(/^https?:\/\//, "") ?? ""}`
        : (value.label ?? ""),
    );
    searchTexts.set(row, text);
  }
  return text;
}

function rankGroup(group: Group, sort: SortName): Ranked {
  const known = rankings.get(group);
  if (known?.sort === sort) {
    return known;
  }
  const rank = SORTS[sort];
  const links = group.links.toSorted((first, second) => rank(first) - rank(second));
  const { createdAt } = group.video.value;
  const unlinked = { Newest: -createdAt, Oldest: createdAt }[sort as string] ?? Number.MAX_VALUE;
  const ranked = { ...group, links, sort, order: links[0] ? rank(links[0]) : unlinked };
  rankings.set(group, ranked);
  return ranked;
}

export function sortGroups(groups: Iterable<Group>, sort: SortName): Group[] {
  return Array.from(groups, (group) => rankGroup(group, sort)).sort((first, second) =>
    sort === "Title"
      ? titleOrder.compare(first.video.value.title, second.video.value.title)
      : first.order - second.order,
  );
}

/** Filters the list. Every word must be in the title, the source page or the label. A pasted link matches only itself. */
export function filterGroups(
  groups: Group[],
  search: string,
  filter: FilterName,
  context: FilterContext,
): Group[] {
  if (filter === "All" && search.trim() === "") {
    return groups;
  }
  const token = tokenIn(search);
  const words = token
    ? []
    : normaliseForSearch(search.replace(/https?:\/\//g, ""))
        .split(/\s+/)
        .filter(Boolean);
  const passes: (link: Link, context: FilterContext) => boolean = FILTERS[filter];
  return groups.flatMap(({ video, versions, links: all }) => {
    const missing = words.filter(
      (word) =>
        !searchTextOf(video).includes(word) && !versions.some((each) => searchTextOf(each).includes(word)),
    );
    const links = all.filter(
      (link) =>
        (!token || link.value.token === token) &&
        missing.every((word) => searchTextOf(link).includes(word)) &&
        passes(link, context),
    );
    const showsAlone = filter === "All" && !token && missing.length === 0;
    return links.length > 0 || showsAlone ? [{ video, versions, links }] : [];
  });
}
