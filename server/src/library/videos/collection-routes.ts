import { newId } from "@reelpass/shared/ids";
import { readVersions, stacksInCollection } from "../../media/catalog/stacks.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { notFound } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { writeChanges, writeEdit } from "../links/write-document.ts";
import { type ArrangeNeeds, reorder } from "./arrange.ts";
import { describeVideos } from "./list-videos.ts";

const openCollections = (sql: Sql) =>
  sql
    .selectFrom("collections")
    .select(["id as collectionId", "title", "purgeAt"])
    .where("removed", "=", 0)
    .where("problem", "is", null);

const toSummary = <Row extends { purgeAt: number | null }>(row: Row) => ({
  ...row,
  purgeAt: row.purgeAt ?? undefined,
});

async function describe(needs: ArrangeNeeds, teamId: string, collectionId: string) {
  const { sql } = needs.database;
  const collection = await openCollections(sql).where("id", "=", collectionId).executeTakeFirst();
  if (!collection) {
    throw notFound("collection");
  }
  const placed = await stacksInCollection(sql, teamId, collectionId).execute();
  const stacks = await readVersions(sql, teamId, placed);
  const newest = placed.flatMap(({ stackId }) => stacks.get(stackId)?.at(-1)?.videoId ?? []);
  return {
    ...toSummary(collection),
    videos: await describeVideos({ sql, teamId, now: needs.now() }, newest),
  };
}

export function collectionRoutes(needs: ArrangeNeeds & CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forMembers = teamRoute(needs, "member");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forMembers("POST /teams/:teamId/collections", async ({ member, body: { title } }) => {
      const id = newId();
      await writeChanges(needs, member, [
        { map: "collections", id, value: { title, createdAt: needs.now() } },
      ]);
      return { collectionId: id };
    }),
    forViewers("GET /teams/:teamId/collections", async ({ member, query }) => {
      const collections = openCollections(sql)
        .where("teamId", "=", member.teamId)
        .where("trashId", query.trashed === "true" ? "is not" : "is", null);
      return (await collections.orderBy("createdAt").orderBy("id").execute()).map(toSummary);
    }),
    forViewers("GET /collections/:collectionId", ({ member, collectionId }) =>
      describe(needs, member.teamId, collectionId),
    ),
    forMembers(
      "PATCH /collections/:collectionId",
      async ({ member, collectionId, body: { title, videoIds } }) => {
        await (videoIds && reorder(needs, member, collectionId, videoIds));
        await (title && writeEdit(needs, member, collectionId, { title }));
        return describe(needs, member.teamId, collectionId);
      },
    ),
    forMembers("DELETE /collections/:collectionId", ({ member, collectionId }) =>
      writeEdit(needs, member, collectionId, { removed: true }),
    ),
  ];
}
