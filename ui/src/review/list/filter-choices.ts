// The people and links that a video's comments can be narrowed to.
import { signatureOf, type Thread } from "@reelpass/shared/comments";
import { isolated } from "@reelpass/shared/format";
import { words } from "../../messages/words.ts";
import type { Reviewer, ShownComment } from "../context/review-context.ts";
import { authorKey, type LinkFilter, type PersonFilter } from "./comment-filter.ts";

type Threads = Thread<ShownComment>[];
type Reader = Pick<Reviewer, "userId" | "members">;

const byLabel = (first: { label: string }, second: { label: string }) =>
  first.label.localeCompare(second.label);

/** "Mine": what is assigned to a member, or else what the reader has written in. */
export function mineFilter({ userId, members }: Reader): PersonFilter {
  return userId && members
    ? { role: "assignee", id: userId, label: "Assigned to me" }
    : { role: "reader", id: "", label: words.comments.mine };
}

export function personChoices(threads: Threads, { userId, members = [] }: Reader): PersonFilter[] {
  const comments = threads.flatMap((thread) => [thread, ...thread.replies]).filter(({ deleted }) => !deleted);
  const authors = [...new Map(comments.map((comment) => [authorKey(comment), comment]))].map(
    ([id, comment]): PersonFilter => ({
      role: "author",
      id,
      label:
        words.comments.writtenBy(isolated(signatureOf(comment))) +
        (comment.isGuest ? ` · ${words.comments.guest}` : ""),
    }),
  );
  const assigneeIds = new Set(threads.map(({ assigneeId }) => assigneeId));
  const assignees = members
    .filter((member) => member.userId !== userId && assigneeIds.has(member.userId))
    .map(
      ({ userId: id, name }): PersonFilter => ({
        role: "assignee",
        id,
        label: `Assigned to ${isolated(name)}`,
      }),
    );
  return [...authors.sort(byLabel), ...assignees];
}

/** Each link that a thread came through, with its letter where numbers show one, and then the team. */
export function linkChoices(
  threads: Threads,
  labelOf: (thread: ShownComment) => string | undefined,
): LinkFilter[] {
  const choices = new Map<string, LinkFilter>();
  for (const thread of threads) {
    const { linkId, linkName, series } = thread;
    if (linkId && (series || !choices.has(linkId))) {
      const letter = series && labelOf(thread)?.startsWith(series) ? `${series}: ` : "";
      choices.set(linkId, { id: linkId, label: letter + (linkName ? isolated(linkName) : "A deleted link") });
    }
  }
  const team = threads.some(({ linkId }) => !linkId) ? [{ id: null, label: "Started by the team" }] : [];
  return [...[...choices.values()].sort(byLabel), ...team];
}
