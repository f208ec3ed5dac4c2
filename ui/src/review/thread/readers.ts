// Who reads what a member writes in a thread. Like all that only members see, it is in English.
import type { Thread } from "@reelpass/shared/comments";
import { isolated } from "@reelpass/shared/format";
import type { ShownComment } from "../context/review-context.ts";

export const isTeamOnly = ({ isGuest, shownToAll }: ShownComment) => !isGuest && !shownToAll;

function nameLink({ linkName }: ShownComment): string {
  if (!linkName) {
    return "its link";
  }
  // A link with no label is already named like "link 2xv0eH".
  return linkName.startsWith("link ") ? isolated(linkName) : `the link “${isolated(linkName)}”`;
}

/** Says who will read a comment in this thread. `isInternal` is the flag of a reply that no guest ever gets. */
export function readersOf(thread: ShownComment, isInternal: boolean | undefined): string {
  if (isInternal) {
    return "Only your team will read this.";
  }
  if (thread.shownToAll) {
    return "Your team and the guests of every link will read this.";
  }
  if (isTeamOnly(thread)) {
    return "Only your team will read this, unless the comment is shown to all guests.";
  }
  return `Your team and the guests of ${nameLink(thread)} will read this.`;
}

/** Whether a reply starts as team-only: in answer to such a reply, the cheaper mistake is that the client misses it. */
export const repliesInternally = (thread: Thread<ShownComment>) =>
  isTeamOnly(thread) || Boolean(thread.replies.findLast(({ deleted }) => !deleted)?.internal);

/** Says what guests get, and what they do not, when a thread is shown to all of them. */
export function describeShowing({
  authorName,
  drawing,
  attachments,
  replies,
}: Thread<ShownComment>): string[] {
  const count = (isOfKind: (reply: ShownComment) => boolean | undefined) =>
    replies.filter((reply) => !reply.deleted && isOfKind(reply)).length;
  const shown = count(({ isGuest, internal }) => !isGuest && !internal);
  const hidden = count(({ internal }) => internal);
  const byGuests = count(({ isGuest }) => isGuest);
  const extras = [drawing && "drawing", attachments?.length && "attachments"].filter(Boolean).join(" and ");
  const named = (number: number, kind: string) => `${number} ${kind}${number === 1 ? "reply" : "replies"}`;
  return [
    `The guests of every link to this video will see this comment by ${isolated(authorName)}${extras && `, with its ${extras}`}.`,
    shown > 0 && `They will also see ${named(shown, "")} from your team.`,
    hidden > 0 && `${named(hidden, "team-only ")} will stay hidden.`,
    byGuests > 0 && `${named(byGuests, "guest ")} will be seen only through the link that was used.`,
  ].filter((line) => line !== false);
}
