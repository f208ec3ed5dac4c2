import { signatureOf, type Thread } from "@reelpass/shared/comments";
import { normaliseForSearch, searchWords } from "@reelpass/shared/search";
import { words } from "../../messages/words.ts";
import type { ShownComment } from "../context/review-context.ts";
import {
  hasPlace,
  isFromVersion,
  nameVersion,
  olderAmong,
  type PlaceFilter,
  type VersionFilter,
} from "../rounds/round-filter.ts";

/** Whose threads are listed: those that the reader or an author has written in, or those assigned to a member. */
export interface PersonFilter {
  role: "reader" | "author" | "assignee";
  /** An `authorKey`, or the assignee's user id. */
  id: string;
  /** Says the whole condition, such as "Assigned to me". */
  label: string;
}

export interface LinkFilter {
  /** Null for the threads that the team started. */
  id: string | null;
  label: string;
}

export interface CommentFilter {
  state: "all" | "open" | "done";
  person?: PersonFilter;
  link?: LinkFilter;
  /** The version that a thread was written on. */
  version?: VersionFilter;
  /** What became of an earlier thread's picture. */
  place?: PlaceFilter;
  /** By time in the video, unless set. */
  order?: "time" | "newest";
  /** Null while the search field is closed. */
  search: string | null;
}

export const NO_FILTER: CommentFilter = { state: "all", search: null };
/** Lists the threads that `countForgotten` counts. */
export const FORGOTTEN: CommentFilter = { state: "open", place: "same", search: null };

/** Tells authors apart. A guest who takes a member's name is not that member. */
export const authorKey = (comment: ShownComment) =>
  comment.authorId ?? `${comment.isGuest ? "guest" : "member"}:${signatureOf(comment)}`;

function involves(thread: Thread<ShownComment>, { role, id }: PersonFilter): boolean {
  if (role === "assignee") {
    return thread.assigneeId === id;
  }
  return [thread, ...thread.replies].some((each) =>
    role === "reader" ? each.isMine : authorKey(each) === id,
  );
}

/** "12" and "#12" name that number in any series, and "b12" in one. */
function hasNumber({ number, series = "" }: ShownComment, word: string): boolean {
  return (
    number !== undefined && [`${number}`, series.toLowerCase() + number].includes(word.replace(/^#/, ""))
  );
}

function isFound(thread: Thread<ShownComment>, wanted: string[]): boolean {
  const rest = wanted.filter((word) => !hasNumber(thread, word));
  return [thread, ...thread.replies].some(({ text, authorName }) => {
    const searchable = normaliseForSearch(`${authorName} ${text}`);
    return rest.every((word) => searchable.includes(word));
  });
}

const lastWrittenAt = ({ createdAt, replies }: Thread) => replies.at(-1)?.createdAt ?? createdAt;

/** Orders threads that are given by time. A reply makes its thread new again. */
export function sortThreads<Item extends Thread>(threads: Item[], { order }: CommentFilter): Item[] {
  return order === "newest"
    ? threads.toSorted((first, second) => lastWrittenAt(second) - lastWrittenAt(first))
    : threads;
}

/**
 * Narrows and orders threads as the list shows them. The report and the exports use it too. With no condition, done
 * threads from before the previous round are left out.
 */
export function filterThreads<Item extends Thread<ShownComment>>(
  threads: Item[],
  filter: CommentFilter,
): Item[] {
  const { state, person, link, version, place, search } = filter;
  const isOlder = describeFilter(filter).length === 0 ? olderAmong(threads) : undefined;
  const wanted = searchWords(search ?? "");
  const matching = threads.filter(
    (thread) =>
      (state === "all" || thread.resolved === (state === "done")) &&
      !(thread.resolved && isOlder?.(thread)) &&
      (!version || isFromVersion(thread, version)) &&
      (!place || hasPlace(thread, place)) &&
      (!person || involves(thread, person)) &&
      (!link || (thread.linkId ?? null) === link.id) &&
      (wanted.length === 0 || isFound(thread, wanted)),
  );
  return sortThreads(matching, filter);
}

/** Names each condition of a filter, such as "Open". Returns none if it lists everything. */
export function describeFilter({ state, person, link, version, place, search }: CommentFilter): string[] {
  const states = { all: undefined, open: words.comments.open, done: words.comments.allDone };
  return [
    states[state],
    person?.label,
    link?.label,
    version && nameVersion(version),
    place && words.rounds[place],
    search?.trim() && `“${search}”`,
  ].flatMap((name) => name || []);
}
