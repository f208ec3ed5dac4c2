import type { MediaState, Page } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import type { Kind } from "@reelpass/shared/kinds";
import { threadLabeller } from "@reelpass/shared/thread-numbers";
import type { ShownComment } from "../context/review-context.ts";
import { type CommentFilter, describeFilter, filterThreads } from "../list/comment-filter.ts";

export interface ReportSubject {
  title: string;
  /** Absent for a video that has only one. */
  version?: number;
  /** A video by default. */
  kind?: Kind;
  video: Partial<MediaState>;
  /** Absent where there are none, or the server cannot be reached. */
  pages?: Page[];
}

/** Everything that a report prints. Whatever its readers must not see has already been left out. */
export interface Report extends ReportSubject {
  /** Present only in the team's report. Returns a comment's audience and assignee, in words. */
  teamNotesOf?(comment: ShownComment): string[];
  conditions: string[];
  /** How many threads there are before the filter. */
  total: number;
  rows: { thread: Thread<ShownComment>; label?: string }[];
}

export function buildReport(
  subject: ReportSubject,
  threads: Thread<ShownComment>[],
  filter: CommentFilter,
): Report {
  const labelOf = threadLabeller(threads);
  return {
    ...subject,
    conditions: describeFilter(filter),
    total: threads.length,
    rows: filterThreads(threads, filter).map((thread) => ({ thread, label: labelOf(thread) })),
  };
}
