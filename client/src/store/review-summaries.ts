// Comments have no revision to read from. They are watched in ranges of video ids, so that a new comment re-reads
// one range and not the whole team.

import type { FactOf } from "@reelpass/shared/facts";
import { liveQuery } from "dexie";
import { type LocalComment, readComments } from "./comments.ts";
import { db } from "./database.ts";
import { requireSession } from "./session.ts";

export interface ReviewSummary {
  /** What it takes to count the open threads, here and on later versions. */
  threads: Pick<LocalComment, "id" | "copiedFrom" | "resolved" | "deleted">[];
  lastComment?: { authorName: string; at: number };
  /** The verdicts that stand, oldest first. */
  verdicts: FactOf<"verdict">[];
}

/** Ids are random, so these cut them into ranges of about the same size. */
const BOUNDS = ["", ..."13579BDFHJLNPRTVXZacegikmoqsuwy", "\uffff"];

/** Summarises the videos whose ids are in a range, with this device's waiting changes applied. */
async function readRange(teamId: string, from: string, to: string): Promise<Map<string, ReviewSummary>> {
  const [stored, waiting, verdicts] = await Promise.all([
    db.comments.where("videoId").between(from, to).toArray(),
    db.commentOutbox.where("videoId").between(from, to).toArray(),
    db.verdicts.where("videoId").between(from, to).sortBy("at"),
  ]);
  const isOurs = (row: { teamId: string }) => row.teamId === teamId;
  const changedIds = new Set(waiting.filter(isOurs).map(({ videoId }) => videoId));
  const changed = await Promise.all(
    [...changedIds].map(async (id) => readComments(id, await requireSession())),
  );
  const comments = [
    ...stored.filter((row) => isOurs(row) && !changedIds.has(row.videoId)),
    ...changed.flat(),
  ];

  const summaries = new Map<string, ReviewSummary>();
  function summaryOf(videoId: string): ReviewSummary {
    const summary = summaries.get(videoId) ?? { threads: [], verdicts: [] };
    summaries.set(videoId, summary);
    return summary;
  }
  for (const { id, videoId, parentId, copiedFrom, resolved, deleted, authorName, createdAt } of comments) {
    const summary = summaryOf(videoId);
    if (!parentId) {
      summary.threads.push({ id, copiedFrom, resolved, deleted });
    }
    if (!deleted && createdAt > (summary.lastComment?.at ?? 0)) {
      summary.lastComment = { authorName, at: createdAt };
    }
  }
  for (const given of verdicts.filter((row) => isOurs(row) && row.verdict)) {
    summaryOf(given.videoId).verdicts.push(given);
  }
  return summaries;
}

/** Reports the summaries by video id, once all are read and after each change. Returns a function that stops it. */
export function watchReviewSummaries(
  teamId: string,
  onChange: (summaries: Map<string, ReviewSummary>) => void,
  onError: (error: unknown) => void,
): () => void {
  const ranges = new Map<string, Map<string, ReviewSummary>>();
  const subscriptions = BOUNDS.slice(1).map((to, index) =>
    liveQuery(() => readRange(teamId, BOUNDS[index] ?? "", to)).subscribe((range) => {
      ranges.set(to, range);
      if (ranges.size === subscriptions.length) {
        onChange(new Map([...ranges.values()].flatMap((each) => [...each])));
      }
    }, onError),
  );
  return () => {
    for (const subscription of subscriptions) {
      subscription.unsubscribe();
    }
  };
}
