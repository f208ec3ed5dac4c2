import { commentIdOf, isAddressed, type SignedActivity } from "@reelpass/client/store/sign-activity.ts";
import { describeThread } from "@reelpass/shared/describe-comment";
import { formatCount } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { videoPlace } from "@reelpass/shared/paths";
import { DAY } from "@reelpass/shared/time";

/** One line of the Inbox: what one person did on one video, one kind of news about it, or one mention or assignment. */
export interface InboxLine {
  /** The newest item, which also gives the line its video, person and time. */
  latest: SignedActivity;
  /** Newest first. */
  items: SignedActivity[];
}

/** Groups activity by video and person, newest first. A pause longer than `maxPause` starts another line. */
export function groupActivity(items: SignedActivity[], maxPause = Number.POSITIVE_INFINITY): InboxLine[] {
  const lines: InboxLine[] = [];
  const open = new Map<string, InboxLine>();
  for (const item of items.toSorted((first, second) => second.at - first.at)) {
    const key = isAddressed(item)
      ? item.id
      : JSON.stringify([item.videoId, item.person?.key, item.person ? null : item.kind]);
    const line = open.get(key);
    if (line && (line.items.at(-1)?.at ?? 0) - item.at <= maxPause) {
      line.items.push(item);
    } else {
      const started = { latest: item, items: [item] };
      open.set(key, started);
      lines.push(started);
    }
  }
  return lines;
}

/**
 * Splits the Inbox in two, so that a new line counts only what is new. New mentions and assignments come first.
 * Rounds of review that were read stay apart.
 */
export function groupInbox(recent: SignedActivity[], unread: SignedActivity[]) {
  const unreadIds = new Set(unread.map(({ id }) => id));
  return {
    unread: groupActivity(unread).sort(
      (first, second) => Number(isAddressed(second.latest)) - Number(isAddressed(first.latest)),
    ),
    read: groupActivity(
      recent.filter(({ id }) => !unreadIds.has(id)),
      DAY,
    ),
  };
}

/** The comment that a line quotes and opens: the first that was written. */
export const firstCommentOf = ({ items }: InboxLine) => items.findLast(commentIdOf);

export const verdictOf = ({ items }: InboxLine) => items.find(({ verdict }) => verdict)?.verdict;

/** The route that a line opens. `videoId` is the later version that shows its comment, if one does. */
export function placeOf(line: InboxLine, videoId = line.latest.videoId): string {
  const { kind } = line.latest;
  const first = firstCommentOf(line);
  return kind === "locked" ? routeHash({ page: "links" }) : videoPlace(videoId, first && commentIdOf(first));
}

function describeReplies(count: number, internal: number): string {
  const kind = internal === count ? "team-only " : "";
  const replies = count === 1 ? `a ${kind}reply` : `${count.toLocaleString("en")} ${kind}replies`;
  return internal > 0 && !kind ? `${replies} (${internal.toLocaleString("en")} team-only)` : replies;
}

/**
 * Says what a line's person did, to follow their name: "left 23 comments and asked for changes". `label` is the
 * number of its first comment's thread.
 */
export function describeDeeds(line: InboxLine, label?: string): string {
  if (isAddressed(line.latest)) {
    return line.latest.kind === "mention" ? "mentioned you" : `assigned ${describeThread(label)} to you`;
  }
  const replies = line.items.filter(({ isReply }) => isReply).length;
  const comments = line.items.filter(({ kind }) => kind === "comment").length - replies;
  const written = [
    comments > 0 && (comments === 1 ? "a comment" : formatCount(comments, "comment")),
    replies > 0 && describeReplies(replies, line.items.filter(({ isInternal }) => isInternal).length),
  ].filter(Boolean);
  const verdict = verdictOf(line);
  const wrote = written.length > 0 && `left ${written.join(" and ")}`;
  const decided = verdict && (verdict === "approved" ? "approved it" : "asked for changes");
  return [wrote, decided].filter(Boolean).join(written.length > 1 ? ", and " : " and ");
}

/** Says what happened, for a line that has no person. `linkName` is the quoted label of its newest item's link. */
export function describeNews(
  { latest, items }: InboxLine,
  linkName?: string,
): { text: string; note?: string } {
  const linkCount = new Set(items.map(({ linkId }) => linkId)).size;
  const one = linkName ? `The link ${linkName} was` : "A link was";
  const links = linkCount > 1 ? `${formatCount(linkCount, "link")} were` : one;
  switch (latest.kind) {
    case "firstView":
      return { text: `${links} opened for the first time` };
    case "locked":
      return { text: `${links} locked after wrong passwords` };
    case "expiring":
      return {
        text: "No link showed it any more, so it was set to move to the trash",
        note: "A new link keeps it.",
      };
    case "separated":
      return {
        text: "It was added as a version of a video that had been deleted",
        note: "It is kept as a video of its own, and that video's links do not show it.",
      };
    default:
      return { text: "There was a problem with this file" };
  }
}
