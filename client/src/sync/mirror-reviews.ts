import type { Fact, FactOf, News } from "@reelpass/shared/facts";
import { ACTIVITY_LIFETIME } from "@reelpass/shared/time";
import { describeActivity, moveReadMark } from "../store/activity.ts";
import { storeComments } from "../store/comments.ts";
import { type Activity, db, type Team } from "../store/database.ts";
import { requireSession, serverNow, serverSupports } from "../store/session.ts";
import { findAddressed } from "./mirror-addressed.ts";

// The part of a checkpoint that stores comments and verdicts, and updates this person's activity.

const REVIEW_TABLES = [db.comments, db.verdicts, db.activity, db.unread, db.readMarks];

/** The types of news for the whole team that this release can show. A newer server may send others. */
const KNOWN_NEWS_TYPES: string[] = [
  "firstView",
  "failed",
  "locked",
  "expiring",
  "separated",
] satisfies News["type"][];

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

async function dropActivity(ids: string[]): Promise<void> {
  await db.activity.bulkDelete(ids);
  await db.unread.bulkDelete(ids);
}

/** Infers first views for a server that sends only counts: a view is the first if the link's row has none yet. */
export async function inferFirstViews(teamId: string, facts: Fact[]): Promise<Activity[]> {
  const views = latestOf(facts, "views");
  if (views.length === 0 || serverSupports(await requireSession(), "activity")) {
    return [];
  }
  const links = await db.links.bulkGet(views.map(({ id }) => [teamId, id]));
  return views
    .map(
      ({ id, lastViewedAt }, index): Activity => ({
        kind: "firstView",
        id,
        linkId: id,
        teamId,
        videoId: links[index]?.value?.videoId ?? "",
        at: lastViewedAt,
      }),
    )
    .filter((_, index) => !links[index]?.facts.views);
}

/** Stores activity and marks it unread. Skips videos that are no longer listed, which could never be opened. */
async function addActivity({ id: teamId, newsSince }: Team, items: Activity[]): Promise<void> {
  const oldest = (await serverNow()) - ACTIVITY_LIFETIME;
  const videos = await db.videos.bulkGet(items.map(({ videoId }) => [teamId, videoId]));
  const recent = items.filter(({ at }, index) => at > oldest && videos[index]?.value);
  const marks = await db.readMarks.bulkGet(recent.map(({ videoId }) => videoId));
  await db.activity.bulkPut(recent);
  await db.unread.bulkPut(
    recent.filter(({ at }, index) => at > Math.max(newsSince, marks[index]?.upTo ?? 0)),
  );
  await dropActivity(await db.activity.where("at").below(oldest).primaryKeys());
}

/** Adds a notice for each of this person's versions that was separated, since they expect people to see it. */
async function reportSeparatedVersions({ id: teamId, newsSince }: Team, news: News[]): Promise<void> {
  for (const { id, videoId, at } of news) {
    const isRead = at <= Math.max(newsSince, (await db.readMarks.get(videoId))?.upTo ?? 0);
    if (!isRead && (await db.activity.get(id))?.at !== at) {
      const { text, quote } = await describeActivity({ kind: "separated", id, teamId, videoId, at });
      await db.notices.add({ message: `${text}. ${quote}`, changes: [] });
    }
  }
}

/** Stores comments, verdicts, read marks and activity from facts. Call it once the videos' rows are current. */
export async function mirrorReviews(team: Team, facts: Fact[], inferred: Activity[]): Promise<void> {
  if (
    !facts.some(({ kind }) => ["comment", "internalReply", "verdict", "views", "news", "read"].includes(kind))
  ) {
    return;
  }
  const teamId = team.id;
  const session = await requireSession();
  const isOwn = (memberId: string | null | undefined) => memberId === session.user.id;
  // A team-only reply that comes as a `comment` is a stand-in for older releases.
  const comments = [
    ...latestOf(facts, "comment").filter(({ internal }) => !internal),
    ...latestOf(facts, "internalReply"),
  ];
  const verdicts = latestOf(facts, "verdict");
  // The rows of a video that was removed in this same checkpoint would otherwise stay for good.
  const videos = await db.videos.bulkGet([...comments, ...verdicts].map(({ videoId }) => [teamId, videoId]));
  const removedIds = new Set(videos.flatMap((video) => (video?.facts.video?.removed ? video.id : [])));
  const isKept = ({ videoId }: { videoId: string }) => !removedIds.has(videoId);
  const { fresh } = await storeComments(teamId, comments.filter(isKept));
  await db.verdicts.bulkPut(verdicts.filter(isKept).map((verdict) => ({ ...verdict, teamId })));
  for (const { videoId, upTo } of latestOf(facts, "read")) {
    await moveReadMark({ videoId, teamId, upTo, isUnsent: 0 });
  }

  await reportSeparatedVersions(
    team,
    latestOf(facts, "news").filter(({ type, addedBy }) => type === "separated" && isOwn(addedBy)),
  );

  const freshIds = new Set(fresh.map(({ id }) => id));
  const addressed = await findAddressed(teamId, session.user.id, latestOf(facts, "news"), comments);
  await dropActivity(addressed.withdrawn);
  await addActivity(team, [
    ...comments
      .filter(
        ({ id, authorId, memberId, copiedFrom }) =>
          freshIds.has(id) && !isOwn(authorId ?? memberId) && !copiedFrom,
      )
      .map(
        ({ id, videoId, createdAt }): Activity => ({ kind: "comment", id, teamId, videoId, at: createdAt }),
      ),
    ...verdicts
      .filter(({ memberId }) => !isOwn(memberId))
      .map(({ id, videoId, at }): Activity => ({ kind: "verdict", id, teamId, videoId, at })),
    ...latestOf(facts, "news")
      .filter(({ type }) => KNOWN_NEWS_TYPES.includes(type))
      .map(({ id, type, videoId, linkId, at }) => ({
        kind: type,
        id,
        teamId,
        videoId,
        linkId,
        at,
      })),
    ...addressed.added,
    ...inferred,
  ]);
  const withdrawn = [
    ...comments.filter(({ deleted }) => deleted),
    ...verdicts.filter(({ verdict }) => !verdict),
  ];
  await dropActivity(withdrawn.map(({ id }) => id));
}
