import { foldVideo } from "@reelpass/shared/fold";
import type { VideoRecord } from "@reelpass/shared/records";
import { stackedAtOf, stackIdOf } from "@reelpass/shared/stacks";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { applyTransition } from "../../media/catalog/change-video.ts";
import { recordLastShown } from "../../media/catalog/last-shown.ts";
import { ORIGINAL_GONE } from "../../media/catalog/missing-files.ts";
import { numberOf, readVersions } from "../../media/catalog/stacks.ts";
import { requestStackMaps } from "../../media/catalog/wanted-maps.ts";
import type { VideoRow } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { type AuditRecord, audit } from "../../platform/events/audit.ts";
import type { Author } from "../../sync/peer.ts";
import { eraseVideos } from "./erase-videos.ts";
import type { ProjectionKeys } from "./record-facts.ts";
import { type Authored, changeable, publishIfChanged, removedEarlier, stateColumns } from "./record-facts.ts";
import { readRecords, storeRecords } from "./store-records.ts";
import { trashColumns } from "./trash.ts";
import { lastValueOf } from "./video-histories.ts";

type NewVersion = { videoId: string; stackId: string; actorId: string };

/** The columns that decide whether a video is among a stack's versions, and where. */
const ORDER_COLUMNS = ["stackId", "stackedAt", "trashId", "removed", "problem"] as const;

function stackColumns(
  id: string,
  value: VideoRecord | undefined,
  before: VideoRow | undefined,
  { userId }: Author,
) {
  const stackId = value ? stackIdOf({ id, value }) : (before?.stackId ?? id);
  return {
    stackId,
    stackedAt: value ? stackedAtOf({ id, value }) : (before?.stackedAt ?? 0),
    addedBy: before && stackId !== before.stackId ? userId : (before?.addedBy ?? null),
  };
}

/** What the audit log says of a change to a video's row, if anything. */
function describeTrashOrRemoval(before: VideoRow | undefined, row: Pick<VideoRow, "removed" | "trashId">) {
  if (row.removed) {
    return { action: "video.removed" as const };
  }
  if (row.trashId && !before?.trashId) {
    return { action: "video.removed" as const, detail: "moved to the trash" };
  }
  return before?.trashId && !row.trashId
    ? { action: "video.changed" as const, detail: "restored from the trash" }
    : undefined;
}

/**
 * Records `version.added` for videos that joined a stack. One that left a stack is first in a stack of its
 * own, and so gets no event.
 */
async function recordNewVersions(change: TeamChange, stacked: NewVersion[]): Promise<void> {
  const stacks = await readVersions(change.sql, change.teamId, stacked);
  for (const { videoId, stackId, actorId } of stacked) {
    if (numberOf(stacks.get(stackId), videoId) > 1) {
      change.record({ type: "version.added", videoId, actorId });
    }
  }
}

/**
 * Writes the videos' rows. Returns those that changed state or stack, whose links must be projected again,
 * those of them that were in the trash, and the ids of all removed ones.
 */
export async function projectVideos(
  keys: ProjectionKeys,
  change: TeamChange,
  document: TeamDocument,
  videos: Authored[],
): Promise<{ changed: Authored[]; restored: Authored[]; removedIds: string[] }> {
  const stored = await readRecords(change.sql, "videos", new Map(videos).keys());
  const rows = [];
  const lostInRestore: string[] = [];
  const stacked: NewVersion[] = [];
  const leftStackIds: string[] = [];
  const reordered: string[] = [];
  const auditRecords: AuditRecord[] = [];
  const changed: Authored[] = [];

  for (const { id, author, before, owned } of changeable(change, "video", videos, stored)) {
    const folded = foldVideo(document.videos.get(id), document.editsOf(id));
    const video = folded.state === "live" ? folded.value : undefined;
    const embed = video?.source.kind === "embed" ? video.source : undefined;
    const trash = trashColumns(folded, before, change.now);
    const row = {
      ...owned,
      ...stateColumns(folded),
      ...stackColumns(id, video ?? lastValueOf(document, id), before, author),
      ...trash,
      trashedFrom: (trash.trashId && video?.trashedFrom) || null,
      restoredAt: before?.trashId && !trash.trashId ? change.now : (before?.restoredAt ?? null),
      shownCheckedAt: before?.shownCheckedAt ?? change.now,
      title: video?.title ?? "",
      embedProvider: embed?.provider ?? null,
      embedId: embed?.id ?? null,
    };
    rows.push(row);
    // A device is bringing back a video that the backup did not have. Its bytes will not follow by themselves.
    if (!before && video && !embed && video.createdAt < keys.restoredAt) {
      lostInRestore.push(id);
    }
    const fate = describeTrashOrRemoval(before, row);
    if (fate) {
      auditRecords.push({ actor: author, subjectId: id, ...fate });
    }
    const hasMoved = before !== undefined && row.stackId !== before.stackId;
    if (hasMoved) {
      leftStackIds.push(before.stackId);
    }
    if (before ? ORDER_COLUMNS.some((column) => row[column] !== before[column]) : row.stackId !== id) {
      reordered.push(row.stackId);
    }
    if (video && row.stackId !== id && row.stackId !== before?.stackId) {
      stacked.push({ videoId: id, stackId: row.stackId, actorId: author.userId });
    }
    if (publishIfChanged(change, "video", author, before, row) || hasMoved) {
      changed.push([id, author]);
    }
  }
  await recordLastShown(change, leftStackIds);
  await storeRecords(change, "videos", rows, stored);
  await audit(change, ...auditRecords);
  await recordNewVersions(change, stacked);
  for (const id of lostInRestore) {
    await applyTransition(change, { id, status: "uploading" }, "loseOriginal", ORIGINAL_GONE);
  }
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  if (justRemoved.length > 0) {
    await eraseVideos(change, justRemoved);
  }
  await requestStackMaps(change, [...reordered, ...leftStackIds]);
  const restored = changed.filter(([id]) => stored.get(id)?.trashId);
  return { changed, restored, removedIds: [...justRemoved, ...removedEarlier(change, stored.values())] };
}
