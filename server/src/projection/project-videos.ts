import { foldVideo } from "@reelpass/shared/fold";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { eraseReviews } from "../comments/comment-rows.ts";
import { BYTES_GONE, mediaFactOf } from "../media/video-row.ts";
import type { Core } from "../services.ts";
import type { TeamChange } from "../teams/change-team.ts";
import { type Authored, publishRefusal, publishStanding } from "./record-facts.ts";
import { storeRecords } from "./store-records.ts";

/** Gives the videos that have opened or closed, whose links must follow. */
export async function projectVideos(
  core: Core,
  change: TeamChange,
  document: TeamDocument,
  videos: Authored[],
): Promise<Authored[]> {
  const { sql, teamId } = change;
  const stored = await sql
    .selectFrom("videos")
    .innerJoin("users", "users.id", "videos.creatorId")
    .selectAll("videos")
    .select("users.name as creatorName")
    .where(
      "videos.id",
      "in",
      videos.map(([id]) => id),
    )
    .execute();
  const storedById = new Map(stored.map((row) => [row.id, row]));
  const rows = [];
  const lostInRestore: string[] = [];
  const openedOrClosed: Authored[] = [];

  for (const [id, author] of videos) {
    const before = storedById.get(id);
    if (before && before.teamId !== teamId) {
      publishRefusal(change, "video", [id, author], "Its id is already in use");
      continue;
    }
    if (before?.removed) {
      continue;
    }
    const folded = foldVideo(document.videos.get(id), document.editsOf(id));
    const video = folded.state === "live" ? folded.value : undefined;
    const embed = video?.source.kind === "embed" ? video.source : undefined;
    const row = {
      id,
      teamId,
      creatorId: before?.creatorId ?? author.userId,
      createdAt: before?.createdAt ?? core.now(),
      problem: folded.state === "broken" ? folded.problem : null,
      removed: Number(folded.state === "removed"),
      title: video?.title ?? "",
      embedProvider: embed?.provider ?? null,
      embedId: embed?.id ?? null,
    };
    rows.push(row);
    // A device is bringing back a video that the backup did not have. Its bytes will not follow by themselves.
    if (!before && video && !embed && video.createdAt < core.keys.restoredAt) {
      lostInRestore.push(id);
    }
    if (publishStanding(change, "video", author, before, row)) {
      openedOrClosed.push([id, author]);
    }
  }
  await storeRecords(change, "videos", rows, storedById);
  for (const id of lostInRestore) {
    const lost = sql.updateTable("videos").set(BYTES_GONE).where("id", "=", id).returningAll();
    change.publish(mediaFactOf(await lost.executeTakeFirstOrThrow()));
  }
  const removedIds = rows.filter((row) => row.removed).map((row) => row.id);
  if (removedIds.length > 0) {
    await eraseReviews(change, removedIds);
    change.afterCommit({ type: "videosRemoved" });
  }
  return openedOrClosed;
}
