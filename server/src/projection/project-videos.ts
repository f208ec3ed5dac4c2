import { foldVideo } from "@reelpass/shared/fold";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { applyMove } from "../catalog/change-video.ts";
import { ORIGINAL_GONE } from "../catalog/missing-files.ts";
import type { TeamChange } from "../sync/change-team.ts";
import { eraseVideos } from "./erase-videos.ts";
import type { ProjectionKeys } from "./record-facts.ts";
import { type Authored, publishIfChanged, publishRefusal, removedEarlier } from "./record-facts.ts";
import { storeRecords } from "./store-records.ts";

/** Gives the videos that have opened or closed, whose links must follow, and all that are removed. */
export async function projectVideos(
  keys: ProjectionKeys,
  change: TeamChange,
  document: TeamDocument,
  videos: Authored[],
): Promise<{ openedOrClosed: Authored[]; removedIds: string[] }> {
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
      createdAt: before?.createdAt ?? change.now,
      problem: folded.state === "broken" ? folded.problem : null,
      removed: Number(folded.state === "removed"),
      title: video?.title ?? "",
      embedProvider: embed?.provider ?? null,
      embedId: embed?.id ?? null,
    };
    rows.push(row);
    // A device is bringing back a video that the backup did not have. Its bytes will not follow by themselves.
    if (!before && video && !embed && video.createdAt < keys.restoredAt) {
      lostInRestore.push(id);
    }
    if (publishIfChanged(change, "video", author, before, row)) {
      openedOrClosed.push([id, author]);
    }
  }
  await storeRecords(change, "videos", rows, storedById);
  for (const id of lostInRestore) {
    await applyMove(change, { id, status: "uploading" }, "loseOriginal", ORIGINAL_GONE);
  }
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  if (justRemoved.length > 0) {
    await eraseVideos(change, justRemoved);
  }
  return { openedOrClosed, removedIds: [...justRemoved, ...removedEarlier(change, stored)] };
}
