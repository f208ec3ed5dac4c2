// Changing a video's media columns, under its team's lock.

import { CONTAINERS } from "@reelpass/shared/containers";
import { traitsOf } from "@reelpass/shared/kinds";
import type { VideoRow } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { followVideo } from "./cut-maps.ts";
import { playbackVersionOf, readExtras } from "./describe-playback.ts";
import { dropFiles } from "./files.ts";
import { pagesOf } from "./page-sizes.ts";
import { canTransition, ON_ENTERING, TRANSITIONS, type TransitionName } from "./video-states.ts";
import { findVideoInTransaction, mediaStateOf, type Video } from "./videos.ts";

type Columns = Partial<Omit<VideoRow, "status">>;

const NO_UPLOAD = {
  uploadId: null,
  container: null,
  kind: "video",
  pages: null,
  size: null,
  uploadedBytes: 0,
  playbackType: null,
  playbackCodecs: null,
  originalType: null,
  source: null,
  streamId: null,
  startTimecode: null,
  soundNote: null,
  smallerCopyError: null,
} as const;

/** Runs `work` on the video's current row, under its team's lock. Skips it if the video has been removed. */
export function changeVideo<Result>(
  writer: TeamWriter,
  { id, teamId }: Pick<VideoRow, "id" | "teamId">,
  work: (change: TeamChange, video: Video) => Promise<Result>,
): Promise<Result | undefined> {
  return changeTeam(writer, teamId, async (change) => {
    const video = await findVideoInTransaction(change.sql, id);
    return video && work(change, video);
  });
}

/** Whether the video has the same status and upload as when the caller read it. */
export function isUnchangedSince(video: VideoRow, seen: VideoRow): boolean {
  return video.uploadId === seen.uploadId && video.status === seen.status;
}

/** Publishes the video's media state to the team's devices. */
export async function publishMedia(change: TeamChange, videoId: string): Promise<void> {
  const video = await findVideoInTransaction(change.sql, videoId);
  if (video) {
    const playbackVersion = playbackVersionOf(video, await readExtras(change.sql, videoId));
    change.publish({
      kind: "media",
      id: videoId,
      hasPoster: video.posterKey !== null,
      playbackVersion,
      mediaKind: video.kind,
      ...(traitsOf(video.kind).hasPages && video.pages && { pageCount: pagesOf(video).length }),
      ...mediaStateOf(video),
    });
  }
}

export async function writeColumns(change: TeamChange, videoId: string, columns: Columns): Promise<void> {
  await change.sql.updateTable("videos").set(columns).where("id", "=", videoId).execute();
  await publishMedia(change, videoId);
}

/** Applies a state transition. Returns false, and changes nothing, if the video's state does not allow it. */
export async function applyTransition(
  change: TeamChange,
  video: Pick<VideoRow, "id" | "status">,
  name: TransitionName,
  columns: Columns = {},
): Promise<boolean> {
  if (!canTransition(video, name)) {
    return false;
  }
  const transition = TRANSITIONS[name];
  const dropsUpload = "dropsUpload" in transition;
  if (dropsUpload) {
    await dropFiles(change, (file) =>
      file("videoId", "=", video.id).and("kind", "not in", ["poster", "captions"]),
    );
  }
  await change.sql.updateTable("videos").set({ status: transition.to }).where("id", "=", video.id).execute();
  const guess = columns.container && { kind: CONTAINERS[columns.container].kind };
  await writeColumns(change, video.id, { error: null, ...(dropsUpload && NO_UPLOAD), ...guess, ...columns });
  const { jobs = [], drops, event } = video.status === transition.to ? {} : ON_ENTERING[transition.to];
  if (drops) {
    await dropFiles(change, (file) => file("videoId", "=", video.id).and("kind", "in", drops));
  }
  for (const kind of jobs) {
    await change.enqueue({ kind, subjectId: video.id });
  }
  await followVideo(change, video.id, { hasNewContent: dropsUpload });
  if (event) {
    change.record({ type: event, videoId: video.id });
  }
  return true;
}

/** Applies a transition, unless the video's status or upload has changed since the caller read it. */
export async function transitionVideo(
  writer: TeamWriter,
  seen: VideoRow,
  name: TransitionName,
  columns?: Columns,
): Promise<boolean> {
  const hasMoved = await changeVideo(
    writer,
    seen,
    async (change, video) => isUnchangedSince(video, seen) && applyTransition(change, video, name, columns),
  );
  return hasMoved === true;
}

/** Sets the columns only if the video is still as the caller saw it. */
export async function updateVideo(writer: TeamWriter, seen: VideoRow, columns: Columns): Promise<void> {
  await changeVideo(
    writer,
    seen,
    async (change, video) => isUnchangedSince(video, seen) && writeColumns(change, video.id, columns),
  );
}
