// Each video records how far each series has counted on it, and a stack's next number follows from its versions'
// records. These outlive a deleted version, and move with one that changes stack, so no number is given twice.
import { linkSeriesAt, TEAM_SERIES } from "@reelpass/shared/thread-numbers";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { Sql, VideoRow } from "../../platform/db/tables.ts";

type Numbered = Pick<CommentRow, "teamId" | "videoId" | "linkId" | "number" | "series">;

/** The team's series has no link, and a key cannot be null. */
const NO_LINK = "";

/** Returns the next number in a link's series, or in the team's. Call `recordNumbers` with the new thread. */
export async function nextNumber(
  sql: Sql,
  video: Pick<VideoRow, "id" | "teamId" | "stackId">,
  linkId: string | null,
): Promise<Pick<CommentRow, "number" | "series">> {
  const counted = await sql
    .selectFrom("videos")
    .innerJoin("threadSeries", "threadSeries.videoId", "videos.id")
    .selectAll("threadSeries")
    .where("videos.teamId", "=", video.teamId)
    .where("videos.stackId", "=", video.stackId)
    .orderBy("lastNumber", "desc")
    .orderBy("series")
    .execute();
  const own = counted.filter((row) => row.linkId === (linkId ?? NO_LINK));
  const number = (own[0]?.lastNumber ?? 0) + 1;
  if (!linkId) {
    return { number, series: TEAM_SERIES };
  }
  // Two stacks that were joined may each have had a link A, and one video must not list two.
  const here = counted.filter(({ videoId }) => videoId === video.id);
  const known =
    own.find((row) => here.includes(row)) ??
    own.find((row) => here.every(({ series }) => series !== row.series));
  const taken = new Set(counted.map(({ series }) => series));
  let position = 0;
  while (taken.has(linkSeriesAt(position))) {
    position += 1;
  }
  return { number, series: known?.series ?? linkSeriesAt(position) };
}

/** Records the numbers of threads that were written on a video, or copied to it. */
export async function recordNumbers(sql: Sql, comments: Numbered[]): Promise<void> {
  const inOrder = comments.toSorted((first, second) => (first.number ?? 0) - (second.number ?? 0));
  const highest = new Map(inOrder.map((comment) => [`${comment.videoId} ${comment.linkId}`, comment]));
  for (const { teamId, videoId, linkId, number, series } of highest.values()) {
    if (number && series) {
      await sql
        .insertInto("threadSeries")
        .values({ teamId, videoId, linkId: linkId ?? NO_LINK, series, lastNumber: number })
        .onConflict((conflict) =>
          conflict
            .columns(["videoId", "linkId"])
            .doUpdateSet({ lastNumber: number })
            .where("threadSeries.lastNumber", "<", number),
        )
        .execute();
    }
  }
}
