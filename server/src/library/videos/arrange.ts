import type { NewVideo, VideoChanges } from "@reelpass/shared/account-input";
import { InputError } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import { planChange, type SharingChange } from "@reelpass/shared/sharing/plan-change";
import type { PlannedEdit, SharingState, VideoState } from "@reelpass/shared/sharing/sharing-state";
import { afterAll } from "@reelpass/shared/stacks";
import { readSharingState, readVideoStates } from "../../media/catalog/sharing-state.ts";
import { readVersions, stacksInCollection } from "../../media/catalog/stacks.ts";
import { refuseTrashed } from "../../media/catalog/videos.ts";
import type { Database } from "../../platform/db/database.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { notFound, orNotFound } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { type DocumentWriter, writeChanges, writePlanned } from "../links/write-document.ts";
import { fileStack } from "./projects.ts";

// Adding a video, and putting it in a stack, a project or a collection.

export interface ArrangeNeeds extends DocumentWriter {
  database: Database;
}

/** Reads one of the team's videos. Throws the same 404 for another team's video as for an unknown one. */
export async function readVideoState(
  { sql, teamId }: TeamChange,
  videoId: string,
  name = "video",
): Promise<VideoState> {
  const [video] = await readVideoStates(sql, teamId, "id", [videoId]);
  return orNotFound(video, name);
}

/** Plans the edits for a change, without those that a device only forecasts: the projection decides these. */
export function editsFor(state: SharingState, change: SharingChange, now: number): PlannedEdit[] {
  return planChange(state, change, now).filter(({ isForecast }) => !isForecast);
}

async function stackToJoin(change: TeamChange, versionOf: string): Promise<string> {
  const other = await readVideoState(change, versionOf, "video to add a version to");
  refuseTrashed(other);
  return other.stackId;
}

async function place(
  change: TeamChange,
  stackId: string,
  collectionId: string | null,
): Promise<PlannedEdit[]> {
  const state = await readSharingState(change, { collectionIds: collectionId ? [collectionId] : [] });
  if (collectionId && !state.collections.has(collectionId)) {
    throw notFound("collection");
  }
  refuseTrashed(state.collections.get(collectionId ?? ""));
  return editsFor(state, { type: "place", stackIds: [stackId], collectionId }, change.now);
}

export async function createVideo(
  needs: ArrangeNeeds,
  member: Member,
  { title, versionOf, collectionId, projectId }: NewVideo,
): Promise<{ videoId: string }> {
  const id = newId();
  await writePlanned(needs, member, async (change) => {
    const { sql, teamId, now } = change;
    const stackId = versionOf ? await stackToJoin(change, versionOf) : undefined;
    const versions = await readVideoStates(sql, teamId, "stackId", stackId ? [stackId] : []);
    const stack = stackId && {
      stackId,
      stackedAt: afterAll(
        versions.map(({ stackedAt }) => stackedAt),
        now,
      ),
    };
    return [
      { map: "videos", id, value: { title, createdAt: now, source: { kind: "upload" }, ...stack } },
      ...(collectionId ? await place(change, stackId ?? id, collectionId) : []),
      ...(projectId ? [await fileStack(change, stackId ?? id, projectId)] : []),
    ];
  });
  return { videoId: id };
}

async function move(
  change: TeamChange,
  video: VideoState,
  versionOf: string | null,
  followLinks: string[] = [],
) {
  const stackId = versionOf && (await stackToJoin(change, versionOf));
  const state = await readSharingState(change, { stackIds: [video.stackId, stackId ?? video.stackId] });
  const stranger = followLinks.findIndex(
    (id) => state.videos.get(state.links.get(id)?.anchorId ?? "")?.stackId !== video.stackId,
  );
  if (stranger >= 0) {
    throw new InputError(`followLinks.${stranger} is not a link to this video or to another of its versions`);
  }
  const isAlone = state.versionsOf(video.stackId).length === 1;
  return stackId === null && isAlone
    ? []
    : editsFor(state, { type: "move", videoIds: [video.id], stackId, followLinks }, change.now);
}

export async function changeVideoRecord(
  needs: ArrangeNeeds,
  member: Member,
  videoId: string,
  { title, versionOf, collectionId, projectId, followLinks }: VideoChanges,
): Promise<void> {
  if (versionOf === videoId) {
    throw new InputError("versionOf must be another video");
  }
  if (followLinks?.length && versionOf === undefined) {
    throw new InputError("followLinks needs versionOf");
  }
  await writePlanned(needs, member, async (change) => {
    const video = await readVideoState(change, videoId);
    if (versionOf !== undefined || collectionId !== undefined || projectId !== undefined) {
      refuseTrashed(video);
    }
    const moves = versionOf === undefined ? [] : await move(change, video, versionOf, followLinks);
    const stackId = String(moves.find(({ table }) => table === "videos")?.set.stackId ?? video.stackId);
    return [
      ...(title === undefined ? [] : [{ target: videoId, set: { title } }]),
      // A version that leaves its stack keeps its project, unless it is given another.
      ...moves.filter(({ set }) => projectId === undefined || !set.projectId),
      ...(projectId === undefined ? [] : [await fileStack(change, stackId, projectId)]),
      ...(collectionId === undefined ? [] : await place(change, stackId, collectionId)),
    ];
  });
}

/** Moves the named videos to the front of a collection, in that order. The others keep their order. */
export async function reorder(
  needs: ArrangeNeeds,
  member: Member,
  collectionId: string,
  videoIds: string[],
): Promise<void> {
  const { sql } = needs.database;
  const placed = await stacksInCollection(sql, member.teamId, collectionId).execute();
  const stacks = await readVersions(sql, member.teamId, placed);
  const stackOf = new Map(
    [...stacks].flatMap(([stackId, versions]) => versions.map(({ videoId }) => [videoId, stackId])),
  );
  const first = (placed[0]?.position ?? 0) - videoIds.length;
  const changes = videoIds.map((videoId, index) => {
    const target = stackOf.get(videoId);
    if (!target) {
      throw new InputError(`videoIds.${index} is not in this collection`);
    }
    return { target, set: { position: first + index } };
  });
  if (new Set(changes.map(({ target }) => target)).size < changes.length) {
    throw new InputError("videoIds must name each video once, by any one of its versions");
  }
  await (changes.length > 0 && writeChanges(needs, member, changes));
}
