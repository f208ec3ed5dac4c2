import { releaseVideosAttachments } from "../../media/catalog/attached-files.ts";
import { eraseMaps } from "../../media/catalog/cut-maps.ts";
import { dropFiles } from "../../media/catalog/files.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { cancelJobs } from "../../platform/jobs/queue.ts";

/** Erases what belongs to removed videos: jobs, files, cut maps, watch records, comments and verdicts. */
export async function eraseVideos(change: TeamChange, videoIds: string[]): Promise<void> {
  const { sql, teamId } = change;
  await cancelJobs(sql, videoIds);
  change.afterCommit({ type: "jobs" });
  await releaseVideosAttachments(change, videoIds);
  await dropFiles(change, (file) => file("videoId", "in", videoIds));
  await eraseMaps(change, videoIds);
  await sql.deleteFrom("watched").where("videoId", "in", videoIds).execute();
  const idsIn = (table: "comments" | "verdicts") =>
    sql.selectFrom(table).select("id").where("videoId", "in", videoIds);
  await sql.deleteFrom("commentChanges").where("commentId", "in", idsIn("comments")).execute();
  for (const kind of ["comment", "verdict"] as const) {
    await sql
      .deleteFrom("facts")
      .where("teamId", "=", teamId)
      .where("kind", "in", kind === "comment" ? [kind, "internalReply"] : [kind])
      .where("id", "in", idsIn(`${kind}s`))
      .execute();
    await sql.deleteFrom(`${kind}s`).where("videoId", "in", videoIds).execute();
  }
}
