import { ID_PATTERN } from "@reelpass/shared/ids";
import { pinnedIdsOf } from "@reelpass/shared/sharing/sharing-state";
import { HOUR, MINUTE, SECOND } from "@reelpass/shared/time";
import { sql as raw } from "kysely";
import { readVideoStates } from "../../media/catalog/sharing-state.ts";
import {
  IS_LISTED,
  newestOfStack,
  placedVideos,
  readVersions,
  stacksInCollection,
  type Version,
} from "../../media/catalog/stacks.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import type { Database } from "../../platform/db/database.ts";
import type { Param } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { notFound, orNotFound } from "../../platform/http/api-error.ts";
import { type Call, guardedBy } from "../../platform/http/route.ts";
import { type Grant, type GuardNeeds, requireGrant } from "./grant-route.ts";
import { recordOpened } from "./opened-versions.ts";

// Which videos a grant reaches. The server works that out from the link as it is now. An id from the
// browser only picks among those, and any other is a 404, whether or not such a video exists.

/** How long past a video's own length a page may go on playing it, once a new version has replaced it. */
const PLAYING_GRACE = HOUR;

/** A grant, with the one video that a request is about. */
export interface VideoGrant extends Grant {
  videoId: string;
}

/** What decides which videos a link shows. */
export type LinkScope = Pick<
  Grant,
  "teamId" | "collectionId" | "versions" | "targetVideoId" | "stackId" | "pinnedTo"
>;

/** The versions that a pinned link is for, oldest first. */
export function pinnedVideoIds({ targetVideoId, pinnedTo }: LinkScope): string[] {
  return pinnedIdsOf({ anchorId: targetVideoId, pinnedTo: pinnedTo === null ? null : JSON.parse(pinnedTo) });
}

/**
 * Reads a pinned link's versions. A single version keeps its number in its stack. Several are numbered among
 * themselves, as they were before they moved.
 */
export async function readPinnedVersions(sql: Sql, grant: LinkScope): Promise<Version[]> {
  const ids = pinnedVideoIds(grant);
  const videos = await readVideoStates(sql, grant.teamId, "id", ids);
  const stacks = await readVersions(sql, grant.teamId, videos);
  const listed = new Map([...stacks.values()].flat().map((each) => [each.videoId, each]));
  const pinned = ids.flatMap((id) => listed.get(id) ?? []);
  return ids.length > 1 ? pinned.map((each, index) => ({ ...each, version: index + 1 })) : pinned;
}

const scopeOfLink = (sql: Sql, linkId: Param<string>) =>
  sql
    .selectFrom("links")
    .select(["teamId", "collectionId", "versions", "videoId as targetVideoId", "stackId", "pinnedTo"])
    .where("id", "=", linkId);

/** Does what `findShown` does from a link's id, for a caller that holds no grant. */
export async function findShownByLink(
  database: Database,
  linkId: string,
  wanted?: string,
): Promise<string | undefined> {
  const scope = await database.lookUp(scopeOfLink, linkId);
  return scope && findShown(database, scope, wanted);
}

const placeOfVideo = (sql: Sql, teamId: Param<string>, videoId: Param<string>) =>
  placedVideos(sql)
    .select("videos.stackId")
    .where("videos.id", "=", videoId)
    .where("videos.teamId", "=", teamId)
    .where(IS_LISTED);

const firstStack = (sql: Sql, teamId: Param<string>, collectionId: Param<string>) =>
  stacksInCollection(sql, teamId, collectionId).limit(raw.lit(1));

/** The stack that the video is a version of, if the link shows that stack. */
async function findShownStack(
  database: Database,
  grant: LinkScope,
  videoId: string,
): Promise<string | undefined> {
  const place = ID_PATTERN.test(videoId)
    ? await database.lookUp(placeOfVideo, grant.teamId, videoId)
    : undefined;
  const isShown =
    place &&
    (grant.collectionId ? place.collectionId === grant.collectionId : place.stackId === grant.stackId);
  return isShown ? place.stackId : undefined;
}

async function findNewest(
  database: Database,
  { teamId }: LinkScope,
  stackId: string | null | undefined,
): Promise<string | undefined> {
  return stackId ? (await database.lookUp(newestOfStack, teamId, stackId))?.id : undefined;
}

/**
 * Returns the id of the wanted video or, if none is named, of the link's first. Returns undefined if the link
 * does not show it.
 */
export async function findShown(
  database: Database,
  grant: LinkScope,
  wanted: string | undefined,
): Promise<string | undefined> {
  const { teamId, collectionId, versions, targetVideoId } = grant;
  if (versions === "pinned") {
    // The link closes when its anchor goes, so only its other versions need looking up.
    if (wanted === undefined || wanted === targetVideoId) {
      return targetVideoId ?? undefined;
    }
    const isShown =
      pinnedVideoIds(grant).includes(wanted) && (await database.lookUp(placeOfVideo, teamId, wanted));
    return isShown ? wanted : undefined;
  }
  if (wanted === undefined) {
    return findNewest(
      database,
      grant,
      collectionId ? (await database.lookUp(firstStack, teamId, collectionId))?.stackId : grant.stackId,
    );
  }
  const stackId = await findShownStack(database, grant, wanted);
  return stackId && (versions === "all" || (await findNewest(database, grant, stackId)) === wanted)
    ? wanted
    : undefined;
}

/** The version that has replaced the one that this grant's page is playing. Undefined if none has, or its time is up. */
export async function findReplacement(
  { database, now }: TeamWriter,
  grant: Grant,
  videoId: string,
): Promise<string | undefined> {
  const isPlaying = grant.versions === "latest" && grant.playingId === videoId && grant.playingUntil > now();
  const newest = isPlaying
    ? await findNewest(database, grant, await findShownStack(database, grant, videoId))
    : undefined;
  return newest === videoId ? undefined : newest;
}

export async function recordPlaying(
  { database, now }: TeamWriter,
  { tokenHash, videoId, playingId, playingUntil }: VideoGrant,
): Promise<void> {
  const until = Math.round(
    now() + PLAYING_GRACE + ((await readVideo(database, videoId)).duration ?? 0) * SECOND,
  );
  if (playingId !== videoId || until > playingUntil + MINUTE) {
    await database.sql
      .updateTable("grants")
      .set({ playingId: videoId, playingUntil: until })
      .where("tokenHash", "=", tokenHash)
      .execute();
  }
}

/** Reads the video id from the path, the query or the body. Throws a 404 if they name different videos. */
export function wantedVideoId({ request, param }: Call): string | undefined {
  const given = [
    param("videoId"),
    ...[request.query, request.body].map((part) => (part as { videoId?: unknown } | undefined)?.videoId),
  ];
  const named = new Set(given.filter((id) => id !== undefined && id !== null && id !== ""));
  const [id] = named;
  if (named.size > 1 || (id !== undefined && typeof id !== "string")) {
    throw notFound("video");
  }
  return id;
}

export async function requireShown(needs: GuardNeeds, call: Call): Promise<{ grant: VideoGrant }> {
  const { grant } = await requireGrant(needs, call);
  const videoId = orNotFound(await findShown(needs.database, grant, wantedVideoId(call)), "video");
  await recordOpened(needs, { ...grant, videoId });
  return { grant: { ...grant, videoId } };
}

/** Guards routes about one video, by requiring a grant whose link shows it. */
export function shownVideoRoute(needs: GuardNeeds) {
  return guardedBy("grant", (call) => requireShown(needs, call));
}
