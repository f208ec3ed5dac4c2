import type { FactOf } from "@reelpass/shared/facts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import type { GuestMerge } from "../../sharing/viewers/proven-browsers.ts";
import { findComments, updateComments } from "./comment-rows.ts";
import { isGivenBy } from "./verdict-rows.ts";

/** Merges two guests' verdicts. Of two on one version, the later stands and the earlier is withdrawn. */
async function mergeVerdicts({ sql, teamId, publish }: TeamChange, merge: GuestMerge): Promise<void> {
  const newestFirst = await sql
    .selectFrom("verdicts")
    .innerJoin("facts", "facts.id", "verdicts.id")
    .selectAll("verdicts")
    .select("body")
    .where("facts.teamId", "=", teamId)
    .where("facts.kind", "=", "verdict")
    .where("linkId", "=", merge.linkId)
    .orderBy("seq", "desc")
    .execute();
  const own = newestFirst
    .filter((row) => isGivenBy(merge.from, row) || isGivenBy(merge.into, row))
    .map((row) => ({ ...row, fact: JSON.parse(row.body) as FactOf<"verdict"> }))
    // An earlier merge republished what it withdrew, so the order of facts only breaks ties.
    .sort((one, other) => other.fact.at - one.fact.at);
  const decided = new Set<string>();
  for (const { id, videoId, guestHash, fact } of own) {
    const verdict = decided.has(videoId) ? null : fact.verdict;
    decided.add(videoId);
    if (verdict !== fact.verdict) {
      publish({ ...fact, verdict });
    }
    if (verdict !== fact.verdict || guestHash !== merge.into) {
      await sql
        .updateTable("verdicts")
        .set({ guestHash: merge.into, verdict })
        .where("id", "=", id)
        .execute();
    }
  }
}

/** Gives a browser's comments and verdicts to the address that was proven in it. Their signatures stay as written. */
export async function mergeReviews(change: TeamChange, merge: GuestMerge): Promise<void> {
  const comments = await findComments(change.sql, { guestHash: merge.from });
  await updateComments(change, comments, { guestHash: merge.into });
  await mergeVerdicts(change, merge);
}
