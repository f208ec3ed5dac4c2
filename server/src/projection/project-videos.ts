import { foldVideo, isRemoval } from "@reelpass/shared/fold";
import type { VideoRecord } from "@reelpass/shared/records";
import { stackedAtOf, stackIdOf } from "@reelpass/shared/stacks";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { applyMove } from "../catalog/change-video.ts";
import { ORIGINAL_GONE } from "../catalog/missing-files.ts";
import { numberOf, readVersions } from "../catalog/stacks.ts";
import type { VideoRow } from "../db/tables.ts";
import type { AuditNote } from "../events/audit.ts";
import { audit } from "../events/audit.ts";
import type { TeamChange } from "../sync/change-team.ts";
import { eraseVideos } from "./erase-videos.ts";
import type { ProjectionKeys } from "./record-facts.ts";
import { type Authored, changeable, publishIfChanged, removedEarlier, stateColumns } from "./record-facts.ts";
import { storeRecords } from "./store-records.ts";

/** A removed video is read as it last stood, since it may have joined its stack in the same write. */
function stackColumns(
  document: TeamDocument,
  id: string,
  live: VideoRecord | undefined,
  before: VideoRow | undefined,
) {
  const last = live
    ? undefined
    : foldVideo(
        document.videos.get(id),
        document.editsOf(id).filter(({ value }) => !isRemoval(value)),
      );
  const value = live ?? (last?.state === "live" ? last.value : undefined);
  return value
    ? { stackId: stackIdOf({ id, value }), stackedAt: stackedAtOf({ id, value }) }
    : { stackId: before?.stackId ?? id, stackedAt: before?.stackedAt ?? 0 };
}

/** A video that has left a stack gets one of its own, where it is no new version. */
async function recordNewVersions(
  change: TeamChange,
  stacked: Authored[],
  stackIds: Map<string, string>,
): Promise<void> {
  const stacks = await readVersions(
    change.sql,
    change.teamId,
    stacked.map(([id]) => stackIds.get(id) ?? id),
  );
  for (const [videoId, { userId }] of stacked) {
    if (numberOf(stacks.get(stackIds.get(videoId) ?? videoId), videoId) > 1) {
      change.record({ type: "version.added", videoId, actorId: userId });
    }
  }
}

/** Gives the videos that have opened or closed, whose links must follow, and all that are removed. */
export async function projectVideos(
  keys: ProjectionKeys,
  change: TeamChange,
  document: TeamDocument,
  videos: Authored[],
): Promise<{ openedOrClosed: Authored[]; removedIds: string[] }> {
  const { sql } = change;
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
  const stacked: Authored[] = [];
  const notes: AuditNote[] = [];
  const openedOrClosed: Authored[] = [];

  for (const { id, author, before, owned } of changeable(change, "video", videos, storedById)) {
    const folded = foldVideo(document.videos.get(id), document.editsOf(id));
    const video = folded.state === "live" ? folded.value : undefined;
    const embed = video?.source.kind === "embed" ? video.source : undefined;
    const row = {
      ...owned,
      ...stateColumns(folded),
      ...stackColumns(document, id, video, before),
      title: video?.title ?? "",
      embedProvider: embed?.provider ?? null,
      embedId: embed?.id ?? null,
    };
    rows.push(row);
    // A device is bringing back a video that the backup did not have. Its bytes will not follow by themselves.
    if (!before && video && !embed && video.createdAt < keys.restoredAt) {
      lostInRestore.push(id);
    }
    if (row.removed) {
      notes.push({ actor: author, action: "video.removed", subjectId: id });
    }
    if (video && row.stackId !== id && row.stackId !== before?.stackId) {
      stacked.push([id, author]);
    }
    if (publishIfChanged(change, "video", author, before, row)) {
      openedOrClosed.push([id, author]);
    }
  }
  await storeRecords(change, "videos", rows, storedById);
  await audit(change, ...notes);
  await recordNewVersions(change, stacked, new Map(rows.map(({ id, stackId }) => [id, stackId])));
  for (const id of lostInRestore) {
    await applyMove(change, { id, status: "uploading" }, "loseOriginal", ORIGINAL_GONE);
  }
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  if (justRemoved.length > 0) {
    await eraseVideos(change, justRemoved);
  }
  return { openedOrClosed, removedIds: [...justRemoved, ...removedEarlier(change, stored)] };
}
