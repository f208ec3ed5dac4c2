import type { SharedCollection, ShownVideo } from "@reelpass/shared/api";
import type { Verdict } from "@reelpass/shared/comments";
import { fileUrl } from "@reelpass/shared/routes/route-path";
import { newestAmong } from "@reelpass/shared/stacks";
import { sql as raw } from "kysely";
import { readVersions, stacksInCollection, type Version } from "../../media/catalog/stacks.ts";
import { type Param, runInBatches } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { notFound } from "../../platform/http/api-error.ts";
import type { Grant, GrantNeeds } from "./grant-route.ts";
import { describeLink, videoFolderUrl } from "./shared-video.ts";
import { readPinnedVersions } from "./shown-videos.ts";

/**
 * How many of a collection's videos come with the first response. The page fetches the rest afterwards, so a
 * large collection opens as quickly as a small one.
 */
const FIRST_VIDEOS = 20;

const tilesOf = (sql: Sql, videoIds: Param<string>[], linkId: Param<string>) =>
  sql
    .selectFrom("videos")
    .select(({ exists, selectFrom }) => {
      const hasVerdict = (verdict: Verdict) =>
        exists(
          selectFrom("verdicts")
            .select("id")
            .whereRef("verdicts.videoId", "=", "videos.id")
            .where("linkId", "=", linkId)
            .where("verdict", "=", verdict),
        );
      const comment = selectFrom("comments")
        .select("id")
        .whereRef("comments.videoId", "=", "videos.id")
        .where("linkId", "=", linkId)
        .where("deleted", "=", 0);
      // A reply to an earlier thread, written since this version arrived, is feedback on this one.
      const answer = selectFrom("videos as earlier")
        .innerJoin("comments", "comments.videoId", "earlier.id")
        .select("comments.id")
        .whereRef("earlier.teamId", "=", "videos.teamId")
        .whereRef("earlier.stackId", "=", "videos.stackId")
        .where("earlier.trashId", "is", null)
        .where("comments.linkId", "=", linkId)
        .where("comments.parentId", "is not", null)
        .where("comments.deleted", "=", 0)
        .where("comments.createdAt", ">", raw<number>`coalesce(videos."uploadedAt", videos."createdAt")`);
      const poster = selectFrom("files")
        .select("key")
        .whereRef("files.videoId", "=", "videos.id")
        .where("kind", "=", raw.lit("poster"))
        .where("state", "<>", raw.lit("dropped"));
      return [
        hasVerdict("changesRequested").as("changesRequested"),
        hasVerdict("approved").as("approved"),
        exists(comment).as("commented"),
        exists(answer).as("answered"),
        exists(poster).as("hasPoster"),
      ];
    })
    .select(["id", "title", "stackId", "status", "kind", "duration", "embedId"])
    .where("id", "in", videoIds);

const placedAmong = (
  sql: Sql,
  stackIds: Param<string>[],
  teamId: Param<string>,
  collectionId: Param<string>,
) => stacksInCollection(sql, teamId, collectionId).clearOrderBy().where("stackId", "in", stackIds);

/** The stacks that a link shows, in order, unless it is pinned. */
async function shownStacks(sql: Sql, { teamId, collectionId, stackId }: Grant, limit?: number) {
  return collectionId
    ? stacksInCollection(sql, teamId, collectionId)
        .$if(limit !== undefined, (query) => query.limit(limit ?? 0))
        .execute()
    : [{ stackId: stackId ?? "" }];
}

async function chooseVersions({ database }: GrantNeeds, grant: Grant, limit?: number): Promise<Version[]> {
  const { sql } = database;
  if (grant.versions === "pinned") {
    return (await readPinnedVersions(sql, grant)).filter(({ videoId }) => videoId === grant.targetVideoId);
  }
  return newestOf(sql, grant.teamId, await shownStacks(sql, grant, limit));
}

/** Lists every version that the link shows, in order. Only those that are shown beside another have a number. */
export async function listShownVersions(
  needs: GrantNeeds,
  grant: Grant,
): Promise<{ videoId: string; version?: number }[]> {
  const { sql } = needs.database;
  const numbered = (versions: Version[]) =>
    versions.map(({ videoId, version }) => (versions.length > 1 ? { videoId, version } : { videoId }));
  if (grant.versions === "pinned") {
    return numbered(await readPinnedVersions(sql, grant));
  }
  const shown = await shownStacks(sql, grant);
  const stacks = await readVersions(sql, grant.teamId, shown);
  return shown.flatMap(({ stackId }) => {
    const versions = stacks.get(stackId) ?? [];
    const newest = newestAmong(versions);
    return numbered(
      versions.filter((each) => each === newest || (grant.versions === "all" && each.fitness > 0)),
    );
  });
}

async function newestOf(sql: Sql, teamId: string, shown: { stackId: string }[]): Promise<Version[]> {
  const stacks = await readVersions(sql, teamId, shown);
  return shown.flatMap(({ stackId }) => newestAmong(stacks.get(stackId) ?? []) ?? []);
}

/** Lists one video for each stack that the link shows, in order. */
export async function listShown(needs: GrantNeeds, grant: Grant, limit?: number): Promise<ShownVideo[]> {
  return describeVersions(needs, grant, await chooseVersions(needs, grant, limit));
}

/** Lists one video for each of these stacks that is in the link's collection, in no particular order. */
export async function listShownStacks(
  needs: GrantNeeds,
  grant: Grant,
  stackIds: string[],
): Promise<ShownVideo[]> {
  const { sql } = needs.database;
  const placed = await runInBatches(sql, placedAmong, stackIds, grant.teamId, grant.collectionId ?? "");
  return describeVersions(needs, grant, await newestOf(sql, grant.teamId, placed));
}

async function describeVersions(needs: GrantNeeds, grant: Grant, chosen: Version[]): Promise<ShownVideo[]> {
  const { sql } = needs.database;
  const { linkId } = grant;
  const ids = chosen.map(({ videoId }) => videoId);
  const tiles = new Map((await runInBatches(sql, tilesOf, ids, linkId)).map((tile) => [tile.id, tile]));
  const list: ShownVideo[] = [];
  for (const { videoId, version } of chosen) {
    const tile = tiles.get(videoId);
    const reviewState = (["changesRequested", "approved", "commented"] as const).find(
      (state) => tile?.[state] || (state === "commented" && grant.earlierComments && tile?.answered),
    );
    if (tile) {
      list.push({
        ...{ videoId, version, title: tile.title, stackId: tile.stackId, duration: tile.duration },
        kind: tile.kind,
        status: tile.embedId ? "ready" : tile.status,
        posterUrl: tile.hasPoster ? fileUrl(videoFolderUrl(needs, linkId, videoId), "poster") : null,
        state: (grant.comments !== "off" && reviewState) || "new",
      });
    }
  }
  return list;
}

export async function describeCollection(needs: GrantNeeds, grant: Grant): Promise<SharedCollection> {
  const [{ collectionTitle, ...link }, videos] = await Promise.all([
    describeLink(needs, grant),
    listShown(needs, grant, FIRST_VIDEOS),
  ]);
  if (collectionTitle === null) {
    throw notFound("collection");
  }
  return { ...link, title: collectionTitle, videos };
}
