import { attachedFiles, dropUnheld } from "../../media/catalog/attached-files.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { findComments, updateComments } from "../comments/comment-rows.ts";

/** Deletes every file that a member has attached in the team, posted or not. Their comments keep their words. */
export async function removeUploadsOf(change: TeamChange, userId: string): Promise<void> {
  const { sql, teamId } = change;
  const comments = await findComments(sql, { teamId, authorId: userId });
  await updateComments(
    change,
    comments.filter(({ attachments }) => attachments),
    { attachments: null },
  );
  const unposted = await attachedFiles(sql)
    .select("id")
    .where((file) => file.and({ teamId, uploader: userId }))
    .execute();
  await dropUnheld(
    change,
    unposted.map(({ id }) => id),
  );
}
