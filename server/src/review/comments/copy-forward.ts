import { createHash } from "node:crypto";
import type { TeamComment } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { readVersionsOf } from "../../media/catalog/stacks.ts";
import { findVideoInTransaction } from "../../media/catalog/videos.ts";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import { inBatches } from "../../platform/db/in-batches.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { recordChanges } from "./audiences.ts";
import { holdAttachments } from "./comment-attachments.ts";
import { findComments, publishComment, toTeamComment } from "./comment-rows.ts";
import { checkCommentLimit } from "./post-comment.ts";
import { recordNumbers } from "./thread-numbers.ts";

type Origin = NonNullable<TeamComment["copiedFrom"]>;

/**
 * Copies one version's unresolved threads to another, each with its author, audience and number. A copy's id
 * follows from where the comment was first written, so no comment is copied to a version twice.
 */
export function copyForward(
  needs: TeamWriter,
  teamId: string,
  fromVideoId: string,
  videoId: string,
): Promise<TeamComment[]> {
  return changeTeam(needs, teamId, async (change) => {
    const { sql } = change;
    const video = await findVideoInTransaction(sql, videoId);
    const version =
      video && (await readVersionsOf(sql, video)).find((each) => each.videoId === fromVideoId)?.version;
    if (!version || fromVideoId === videoId) {
      throw new InputError("fromVideoId must be another version of this video");
    }
    const originOf = ({ id, copiedFrom }: CommentRow): Origin =>
      copiedFrom ? JSON.parse(copiedFrom) : { videoId: fromVideoId, version, commentId: id };
    const idOfCopy = (row: CommentRow) =>
      originOf(row).videoId === videoId
        ? originOf(row).commentId
        : idFrom(`${originOf(row).commentId} ${videoId}`);

    const present = new Map((await findComments(sql, { videoId })).map((row) => [row.id, row]));
    const rows = await findComments(sql, { videoId: fromVideoId });
    // A team-only reply does not keep a deleted thread alive, or a guest could find that thread's copy.
    const answered = new Set(
      rows.filter(({ deleted, internal }) => !deleted && !internal).map(({ parentId }) => parentId),
    );
    const open = new Map(
      rows
        .filter(
          ({ id, parentId, resolved, deleted }) => !parentId && !resolved && (!deleted || answered.has(id)),
        )
        .map((row) => [row.id, row]),
    );
    const copies = rows.flatMap((row) => {
      const root = open.get(row.parentId ?? row.id);
      if (!root || (row.deleted && row !== root) || present.has(idOfCopy(row))) {
        return [];
      }
      const parentId = row === root ? null : idOfCopy(root);
      return [
        {
          ...row,
          id: idOfCopy(row),
          videoId,
          parentId,
          version: 1,
          copiedFrom: JSON.stringify(originOf(row)),
        },
      ];
    });
    for (const linkId of new Set(copies.map((copy) => copy.linkId))) {
      await checkCommentLimit(sql, videoId, linkId, copies.filter((copy) => copy.linkId === linkId).length);
    }
    for (const batch of inBatches(copies)) {
      await sql.insertInto("comments").values(batch).execute();
    }
    for (const copy of copies) {
      present.set(copy.id, copy);
    }
    const rootOf = (copy: CommentRow) => present.get(copy.parentId ?? copy.id) ?? copy;
    for (const copy of copies) {
      publishComment(change, copy, rootOf(copy));
    }
    await recordNumbers(sql, copies);
    await holdAttachments(sql, copies);
    await recordChanges(
      change,
      copies.map((copy) => [copy, rootOf(copy)]),
    );
    // An older extension stores this result, and would show a team-only reply as an ordinary one.
    return copies.filter(({ internal }) => !internal).map(toTeamComment);
  });
}

function idFrom(text: string): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, 21);
}
