import type { VideoPage, VideoSummary } from "@reelpass/shared/api";
import { VIDEO_CURSOR } from "@reelpass/shared/routes/library";
import type { ParsedOf } from "@reelpass/shared/routes/table";
import { normaliseForSearch } from "@reelpass/shared/search";
import { IS_IN_TRASH, IS_LISTED, numberOf, placedVideos, readVersions } from "../../media/catalog/stacks.ts";
import { mediaStateOf } from "../../media/catalog/videos.ts";
import { readInBatches } from "../../platform/db/in-batches.ts";
import type { TeamScope, VideoRow } from "../../platform/db/tables.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import { readProject } from "./projects.ts";
import { readReviewStages } from "./review-stages.ts";

/** The databases fold case differently, so a search reads titles in runs of this many and compares them here. */
const SEARCHED_AT_ONCE = 1000;

async function describeEach(scope: TeamScope, ids: string[]) {
  const { sql, teamId } = scope;
  const rows = await readInBatches(ids, (batch) =>
    placedVideos(sql)
      .leftJoin("projects", (join) =>
        join
          .onRef("projects.id", "=", "placements.projectId")
          .on("projects.teamId", "=", teamId)
          .on("projects.removed", "=", 0),
      )
      .select("projects.id as projectId")
      .selectAll("videos")
      .where("videos.id", "in", batch),
  );
  const stacks = await readVersions(sql, teamId, rows);
  const reviewOf = await readReviewStages(scope, rows);
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.flatMap((videoId) => {
    const row = byId.get(videoId);
    const stack = stacks.get(row?.stackId ?? "") ?? [];
    if (!row) {
      return [];
    }
    const { title, stackId, collectionId, projectId } = row;
    return [
      {
        stack,
        video: {
          videoId,
          title,
          kind: row.kind,
          stackId,
          version: numberOf(stack, videoId),
          collectionId,
          projectId,
          ...reviewOf(row),
          purgeAt: row.purgeAt ?? undefined,
          ...mediaStateOf(row),
        },
      },
    ];
  });
}

export async function describeVideo(scope: TeamScope, videoId: string): Promise<VideoSummary> {
  const { video, stack } = orNotFound((await describeEach(scope, [videoId]))[0], "video");
  return { ...video, versions: stack.map(({ videoId: id, version }) => ({ videoId: id, version })) };
}

export async function describeVideos(scope: TeamScope, ids: string[]): Promise<VideoPage["videos"]> {
  return (await describeEach(scope, ids)).map(({ video }) => video);
}

/** Lists a page of the team's videos, newest first. Each version is listed separately. */
export async function listVideos(
  scope: TeamScope,
  { q = "", limit = "50", cursor = "", trashed, projectId }: ParsedOf<"GET /teams/:teamId/videos", "query">,
): Promise<VideoPage> {
  const { sql, teamId } = scope;
  await (projectId && readProject(scope, projectId));
  const filed = sql
    .selectFrom("placements")
    .select("stackId")
    .where("teamId", "=", teamId)
    .where("projectId", "=", projectId ?? "");
  const words = normaliseForSearch(q).split(/\s+/).filter(Boolean);
  const pageSize = Number(limit);
  const runLength = words.length > 0 ? SEARCHED_AT_ONCE : pageSize + 1;
  const [, time = Number.MAX_SAFE_INTEGER, lastId = ""] = VIDEO_CURSOR.exec(cursor) ?? [];
  let after: { createdAt: number; id: string } | undefined = { createdAt: Number(time), id: lastId };
  const found = [];
  while (after && found.length <= pageSize) {
    const { createdAt, id }: { createdAt: number; id: string } = after;
    const rows: Pick<VideoRow, "id" | "title" | "createdAt">[] = await sql
      .selectFrom("videos")
      .select(["id", "title", "createdAt"])
      .where("teamId", "=", teamId)
      .where(trashed === "true" ? IS_IN_TRASH : IS_LISTED)
      .$if(Boolean(projectId), (query) => query.where("stackId", "in", filed))
      .where("createdAt", "<=", createdAt)
      .where((video) => video("createdAt", "<", createdAt).or("id", "<", id))
      .orderBy("createdAt", "desc")
      .orderBy("id", "desc")
      .limit(runLength)
      .execute();
    found.push(
      ...rows.filter(({ title }) => words.every((word) => normaliseForSearch(title).includes(word))),
    );
    after = rows[runLength - 1];
  }
  const last = found.length > pageSize ? found[pageSize - 1] : undefined;
  const videos = await describeVideos(
    scope,
    found.slice(0, pageSize).map(({ id }) => id),
  );
  return { videos, nextCursor: last ? `${last.createdAt}.${last.id}` : null };
}
