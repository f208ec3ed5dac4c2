// The two reports that a member can make of a video: the team's, and what one link's guests may see.

import { asGuestSees } from "@reelpass/shared/comment-audience";
import type { TeamComment, Thread } from "@reelpass/shared/comments";
import type { Kind } from "@reelpass/shared/kinds";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { earlierThreads } from "@reelpass/shared/rounds/earlier-threads";
import type { TeamMember } from "@reelpass/shared/team-members";
import { toThreadsWithDeleted } from "@reelpass/shared/threads";
import type { ShownComment } from "../review/context/review-context.ts";
import { withEarlier } from "../review/context/with-earlier.ts";
import { type CommentFilter, NO_FILTER } from "../review/list/comment-filter.ts";
import { buildReport, type Report, type ReportSubject } from "../review/report/build-report.ts";

export function teamReport(
  subject: ReportSubject,
  threads: Thread<ShownComment>[],
  filter: CommentFilter,
  members: TeamMember[] = [],
): Report {
  const comments = threads.flatMap((thread) => [thread, ...thread.replies]);
  const hasSeveralLinks = new Set(comments.flatMap(({ linkId }) => linkId ?? [])).size > 1;
  function teamNotesOf({ parentId, linkId, linkName, shownToAll, internal, assigneeId }: ShownComment) {
    const assignee = members.find(({ userId }) => userId === assigneeId)?.name ?? "a former member";
    return [
      hasSeveralLinks && linkId && `Through ${linkName ?? "a deleted link"}`,
      !parentId && shownToAll && "Shown to all guests",
      (internal || !(parentId || linkId || shownToAll)) && "Team only",
      assigneeId && `Assigned to ${assignee}`,
    ].flatMap((note) => note || []);
  }
  return { ...buildReport(subject, threads, filter), teamNotesOf };
}

/**
 * Keeps only the filter's state and order. A person, a link or a search could be about something that the client
 * cannot see, and would show in the heading or in which comments are left.
 */
export function clientFilterOf({ state, order }: CommentFilter): CommentFilter {
  return { ...NO_FILTER, state, order };
}

export interface ClientSources {
  /** The versions whose comments the link gives, oldest first. The last is the report's. */
  versions: { videoId: string; version: number; kind?: Kind; comments: TeamComment[] }[];
  /** The maps to the last version, by the earlier one's id. */
  maps?: ReadonlyMap<string, CutMap>;
}

function threadsOfLink({ versions, maps }: ClientSources, linkId: string): Thread<ShownComment>[] {
  const seen = versions.map(({ comments, ...version }) => {
    const places = new Map(comments.map((comment) => [comment.id, comment.places]));
    const threads = toThreadsWithDeleted(asGuestSees(comments, linkId));
    return { ...version, threads: threads.map((thread) => ({ ...thread, places: places.get(thread.id) })) };
  });
  return withEarlier(
    seen.at(-1)?.threads ?? [],
    earlierThreads(seen, (videoId) => maps?.get(videoId)),
  );
}

export function clientReport(
  { version, ...subject }: ReportSubject,
  sources: ClientSources,
  filter: CommentFilter,
  linkId: string,
): Report {
  // "Version 1" would tell that there is a second.
  const shown = { ...subject, version: version === 1 ? undefined : version };
  return buildReport(shown, threadsOfLink(sources, linkId), clientFilterOf(filter));
}
