import type { NewVideo, VideoChanges } from "@reelpass/shared/account-input";
import { InputError } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import { afterAll, ownStack } from "@reelpass/shared/stacks";
import type { Member } from "../callers/team-route.ts";
import { readVersions, readVersionsOf, stacksInCollection } from "../catalog/stacks.ts";
import { findVideo, readVideo } from "../catalog/videos.ts";
import type { Database } from "../db/database.ts";
import { notFound } from "../http/api-error.ts";
import type { DocumentChange, DocumentWriter } from "../links/write-document.ts";
import { writeChanges } from "../links/write-document.ts";

// Adding a video, and putting it in a stack or a collection.

export interface ArrangeNeeds extends DocumentWriter {
  database: Database;
}

/** Another team's video is as unknown as one that does not exist. */
async function joinStackOf({ database, now }: ArrangeNeeds, { teamId }: Member, versionOf: string) {
  const other = await findVideo(database, versionOf);
  if (other?.teamId !== teamId) {
    throw notFound("video to add a version to");
  }
  const versions = await readVersionsOf(database.sql, other);
  return {
    stackId: other.stackId,
    stackedAt: afterAll(
      versions.map(({ stackedAt }) => stackedAt),
      now(),
    ),
  };
}

/** A stack that is there already keeps its place. */
async function place(
  { database: { sql }, now }: ArrangeNeeds,
  { teamId }: Member,
  stackId: string,
  collectionId: string | null,
): Promise<DocumentChange[]> {
  if (collectionId === null) {
    return [{ target: stackId, set: { collectionId } }];
  }
  const collection = await sql
    .selectFrom("collections")
    .select("id")
    .where((row) => row.and({ id: collectionId, teamId, removed: 0 }))
    .executeTakeFirst();
  if (!collection) {
    throw notFound("collection");
  }
  const others = await stacksInCollection(sql, teamId, collectionId).execute();
  const position = afterAll(
    others.map((other) => other.position),
    now(),
  );
  return others.some((other) => other.stackId === stackId)
    ? []
    : [{ target: stackId, set: { collectionId, position } }];
}

export async function createVideo(
  needs: ArrangeNeeds,
  member: Member,
  { title, versionOf, collectionId }: NewVideo,
): Promise<{ videoId: string }> {
  const id = newId();
  const stack = versionOf ? await joinStackOf(needs, member, versionOf) : undefined;
  await writeChanges(needs, member, [
    { map: "videos", id, value: { title, createdAt: needs.now(), source: { kind: "upload" }, ...stack } },
    ...(collectionId ? await place(needs, member, stack?.stackId ?? id, collectionId) : []),
  ]);
  return { videoId: id };
}

export async function changeVideoRecord(
  needs: ArrangeNeeds,
  member: Member,
  videoId: string,
  { title, versionOf, collectionId }: VideoChanges,
): Promise<void> {
  if (versionOf === videoId) {
    throw new InputError("versionOf must be another video");
  }
  const video = await readVideo(needs.database, videoId);
  const leaves = versionOf === null && (await readVersionsOf(needs.database.sql, video)).length > 1;
  const stack = versionOf ? await joinStackOf(needs, member, versionOf) : leaves ? ownStack() : undefined;
  const set = { ...(title !== undefined && { title }), ...stack };
  const changes = [
    ...(Object.keys(set).length > 0 ? [{ target: videoId, set }] : []),
    ...(collectionId === undefined
      ? []
      : await place(needs, member, stack?.stackId ?? video.stackId, collectionId)),
  ];
  await (changes.length > 0 && writeChanges(needs, member, changes));
}

/** The named videos come first, in that order. The others keep theirs. */
export async function reorder(
  needs: ArrangeNeeds,
  member: Member,
  collectionId: string,
  videoIds: string[],
): Promise<void> {
  const { sql } = needs.database;
  const placed = await stacksInCollection(sql, member.teamId, collectionId).execute();
  const stacks = await readVersions(
    sql,
    member.teamId,
    placed.map(({ stackId }) => stackId),
  );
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
