// The part of a checkpoint that stores comments and verdicts, and marks what is news to this device.
import type { Fact, FactOf } from "@reelpass/shared/facts";
import { storeComments } from "../store/comments.ts";
import { db, type Team, type Unread } from "../store/database.ts";
import { readSession } from "../store/session.ts";

const REVIEW_TABLES = [db.comments, db.verdicts, db.unread];

function latestOf<Kind extends Fact["kind"]>(facts: Fact[], kind: Kind): FactOf<Kind>[] {
  return [
    ...new Map(
      facts.filter((fact): fact is FactOf<Kind> => fact.kind === kind).map((fact) => [fact.id, fact]),
    ).values(),
  ];
}

export async function forgetReviews(where: { teamId: string } | { videoId: string }): Promise<void> {
  await Promise.all(REVIEW_TABLES.map((table) => table.where(where).delete()));
}

/** Call it before the links' rows take these facts: a first view is one that its row does not know of. */
export async function mirrorReviews(
  { id: teamId, newsSince }: Team,
  facts: Fact[],
  videoIdOf: (linkId: string) => unknown,
): Promise<void> {
  const [comments, verdicts, views] = [
    latestOf(facts, "comment"),
    latestOf(facts, "verdict"),
    latestOf(facts, "views"),
  ];
  if (comments.length + verdicts.length + views.length === 0) {
    return;
  }
  const userId = (await readSession())?.user.id;
  const { fresh } = await storeComments(teamId, comments);
  await db.verdicts.bulkPut(verdicts.map((verdict) => ({ ...verdict, teamId })));
  const links = await db.links.bulkGet(views.map(({ id }) => [teamId, id]));

  const mark = (kind: Unread["kind"], id: string, videoId: unknown): Unread => ({
    kind,
    id,
    teamId,
    videoId: String(videoId),
  });
  await db.unread.bulkPut([
    ...fresh
      .filter(
        ({ authorId, createdAt, copiedFrom }) => authorId !== userId && createdAt > newsSince && !copiedFrom,
      )
      .map(({ id, videoId }) => mark("comment", id, videoId)),
    ...verdicts.filter(({ at }) => at > newsSince).map(({ id, videoId }) => mark("verdict", id, videoId)),
    ...views
      .filter(({ lastViewedAt }, index) => lastViewedAt > newsSince && !links[index]?.facts.views)
      .map(({ id }) => mark("firstView", id, videoIdOf(id))),
  ]);
  const withdrawn = [
    ...comments.filter(({ deleted }) => deleted),
    ...verdicts.filter(({ verdict }) => !verdict),
  ];
  await db.unread.bulkDelete(withdrawn.map(({ id }) => id));
}

/** A mark on a video that is no longer listed could never be cleared. */
export async function dropOrphanedMarks(teamId: string): Promise<void> {
  const marks = await db.unread.where({ teamId }).toArray();
  const videos = await db.videos.bulkGet(marks.map(({ videoId }) => [teamId, videoId]));
  await db.unread.bulkDelete(marks.filter((_, index) => !videos[index]?.value).map(({ id }) => id));
}
