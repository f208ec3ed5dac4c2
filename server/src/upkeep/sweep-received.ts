// The sweeper's tasks for files that guests send.

import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";
import { isOpen } from "../library/links/is-open.ts";
import { moveReceived, type WhichReceived } from "../media/catalog/received-files.ts";
import type { ClockGuard } from "../platform/db/clock-guard.ts";
import { changeTeam, type TeamWriter } from "../platform/db/team/change-team.ts";
import { handOver } from "../sharing/received/accept-file.ts";

/** Sooner than a member's upload, since a stranger's holds some of the team's quota. */
const ABANDONED_AFTER = DAY;
/** An upload with no bytes has nothing to resume, and would only hold its room. */
const UNSTARTED_AFTER = HOUR;
/** How long a guest still sees a file that the team has dealt with. */
const RECEIPTS_KEPT_FOR = 90 * DAY;
/** A guest's files are announced together, once none of their bytes has arrived for this long. */
const BATCH_PAUSE = MINUTE;

type Needs = TeamWriter & { clock: ClockGuard };

/** Frees the room of uploads that cannot finish, because their link no longer takes files, or that stalled long ago. */
async function dropStoppedUploads(needs: Needs): Promise<void> {
  // While the clock is in doubt, nothing counts as expired or old.
  const now = needs.clock.isTrusted() ? needs.now() : 0;
  const isStopped: WhichReceived = (file) =>
    file.or([
      file("updatedAt", "<", now - ABANDONED_AFTER),
      file("updatedAt", "<", now - UNSTARTED_AFTER).and("uploadedBytes", "=", 0),
      file.not(
        file.exists(
          needs.database.sql
            .selectFrom("links")
            .select("links.id")
            .where("links.id", "=", file.ref("receivedFiles.linkId"))
            .where(isOpen)
            .where("allowUploads", "=", 1)
            .where((link) => link("expiresAt", "is", null).or("expiresAt", ">", now)),
        ),
      ),
    ]);
  const teams = await needs.database.sql
    .selectFrom("receivedFiles")
    .select("teamId")
    .distinct()
    .where("state", "=", "uploading")
    .where(isStopped)
    .execute();
  for (const { teamId } of teams) {
    await changeTeam(needs, teamId, (change) =>
      moveReceived(change, isStopped, ["uploading"], { state: "dropped" }),
    );
  }
}

/** Records one event for all the files that a guest has sent since the last. */
async function announceBatches(needs: Needs): Promise<void> {
  const now = needs.now();
  const paused = await needs.database.sql
    .selectFrom("receivedFiles")
    .select(["teamId", "linkId", "guestHash"])
    .where("isAnnounced", "=", 0)
    .where("state", "in", ["uploading", "waiting"])
    .groupBy(["teamId", "linkId", "guestHash"])
    .having((file) => file(file.fn.max("updatedAt"), "<", now - BATCH_PAUSE))
    .having((file) => file(file.fn.count("id").filterWhere("state", "=", "waiting"), ">", 0))
    .execute();
  for (const { teamId, linkId, guestHash } of paused) {
    await changeTeam(needs, teamId, async (change) => {
      const files = await change.sql
        .updateTable("receivedFiles")
        .set({ isAnnounced: 1 })
        .where((file) => file.and({ linkId, guestHash, state: "waiting", isAnnounced: 0 }))
        .returning("id")
        .execute();
      if (files.length > 0) {
        change.record({ type: "files.received", linkId, fileIds: files.map(({ id }) => id) });
      }
    });
  }
}

export async function sweepReceived(needs: Needs): Promise<void> {
  const { sql } = needs.database;
  await dropStoppedUploads(needs);
  await announceBatches(needs);
  const interrupted = await sql
    .selectFrom("receivedFiles")
    .selectAll()
    .where("state", "=", "accepting")
    .execute();
  for (const { teamId, id } of interrupted) {
    await handOver(needs, teamId, id);
  }
}

/** Keeps the receipt of a file whose video has failed, since `wasReceived` reads it at each retry. */
export async function dropOldReceipts({ database, now }: TeamWriter): Promise<void> {
  await database.sql
    .deleteFrom("receivedFiles")
    .where("state", "=", "settled")
    .where("updatedAt", "<", now() - RECEIPTS_KEPT_FOR)
    .where((file) =>
      file.not(
        file.exists(
          file
            .selectFrom("videos")
            .select("videos.id")
            .whereRef("videos.id", "=", "receivedFiles.videoId")
            .where("status", "=", "failed"),
        ),
      ),
    )
    .execute();
}
