import { DEFAULT_MAIL_CHOICES, type MailChoices, type MailTopic } from "@reelpass/shared/activity";
import { formatCount } from "@reelpass/shared/format";
import { videoPlace } from "@reelpass/shared/paths";
import type { Sql } from "../../platform/db/tables.ts";
import { isAddressed } from "../../platform/events/events.ts";
import { mentionsOf } from "../../review/comments/addressed.ts";
import { findComments } from "../../review/comments/comment-rows.ts";
import { findWorkingLink } from "../../sharing/access/open-links.ts";
import type { DigestNeeds, DigestRow, Draft } from "./draft.ts";
import { readUpTo } from "./read-marks.ts";
import { describeEvent, libraryUrlOf, type ResolvedEvent } from "./resolved-event.ts";

// What a member is mailed: events on the topics that they chose, except their own actions and what they have
// read.

export function parseChoices(stored: string | null): Required<MailChoices> {
  const choices: MailChoices = stored ? JSON.parse(stored) : DEFAULT_MAIL_CHOICES;
  // An earlier release stored no `mentions`, and stored an unsubscribe as no topics.
  return { ...choices, mentions: choices.mentions ?? choices.topics.length > 0 };
}

function topicOf({ event, comment }: ResolvedEvent): MailTopic | undefined {
  switch (event.type) {
    case "comment.created":
      return comment?.parentId ? "replies" : "comments";
    case "verdict.changed":
      return event.verdict ? "verdicts" : undefined;
    case "link.viewed":
      return event.isFirst ? "firstViews" : undefined;
    case "video.failed":
    case "link.locked":
    case "video.expiring":
    case "version.separated":
      return "problems";
    default:
      return undefined;
  }
}

export function readMembers(sql: Sql, teamId: string) {
  return sql
    .selectFrom("members")
    .innerJoin("users", "users.id", "members.userId")
    .innerJoin("teams", "teams.id", "members.teamId")
    .select(["userId", "email", "mailChoices"])
    .where((row) => row.and({ "users.state": "active", "teams.state": "active" }))
    .where("teamId", "=", teamId);
}

export function memberWants(
  { userId, mailChoices }: { userId: string; mailChoices: string | null },
  resolved: ResolvedEvent,
): boolean {
  if (isAddressed(resolved.event)) {
    const { userId: addressedId, actorId } = resolved.event;
    return addressedId === userId && actorId !== userId && parseChoices(mailChoices).mentions;
  }
  const topic = topicOf(resolved);
  return (
    topic !== undefined &&
    (resolved.event.type === "version.separated"
      ? resolved.event.addedBy === userId
      : resolved.event.actorId !== userId) &&
    parseChoices(mailChoices).topics.includes(topic)
  );
}

/**
 * Whether the event is still true. While the digest waited, the video may have been trashed or fixed, its
 * removal date or the verdict changed, or a mention or an assignment taken back.
 */
function isStillCurrent({ event, video, comment, verdict }: ResolvedEvent): boolean {
  if (video.trashId) {
    return false;
  }
  if (event.type === "comment.mentioned") {
    return mentionsOf(comment).includes(event.userId);
  }
  if (event.type === "comment.assigned") {
    return comment?.assigneeId === event.userId;
  }
  if (event.type === "verdict.changed") {
    return verdict?.verdict === event.verdict;
  }
  if (event.type === "video.expiring") {
    return video.removeAt === event.removeAt;
  }
  return event.type !== "video.failed" || video.status === "failed";
}

async function isOwn(
  sql: Sql,
  userId: string,
  { event, video, link, root }: ResolvedEvent,
): Promise<boolean> {
  const thread = root ? [root, ...(await findComments(sql, { parentId: root.id }))] : [];
  return (
    event.type === "version.separated" ||
    [video.creatorId, link?.creatorId, ...thread.map(({ authorId }) => authorId)].includes(userId)
  );
}

/** Puts mentions and assignments first, each once, and leaves out the plain item for a comment that has one. */
function addressedFirst(news: ResolvedEvent[]): ResolvedEvent[] {
  const addressed = new Map(
    news
      .filter(({ event }) => isAddressed(event))
      .map((each) => [`${each.event.type} ${each.comment?.id}`, each]),
  );
  const commentIds = new Set([...addressed.values()].map(({ comment }) => comment?.id));
  return [
    ...[...addressed.values()].map((each) => ({ ...each, assigneeName: "you" })),
    ...news.filter(({ comment }) => !commentIds.has(comment?.id)),
  ];
}

function subjectOf([first, ...others]: ResolvedEvent[], title: string): string {
  if (first && others.length === 0) {
    // A subject line is short, so it gives a thread's number only where that is the news.
    return describeEvent(isAddressed(first.event) ? first : { ...first, label: undefined }, title);
  }
  return first && isAddressed(first.event)
    ? `${describeEvent(first, title)}, and ${formatCount(others.length, "more update")}`
    : `${formatCount(others.length + 1, "update")} on ${title}`;
}

export async function writeMemberDigest(
  needs: DigestNeeds,
  { teamId, readerId }: DigestRow,
  resolvedEvents: ResolvedEvent[],
): Promise<Draft | undefined> {
  const { sql } = needs.database;
  const member = await readMembers(sql, teamId).where("userId", "=", readerId).executeTakeFirst();
  const news = [];
  for (const resolved of resolvedEvents) {
    const { event, link } = resolved;
    const isNews =
      member &&
      memberWants(member, resolved) &&
      isStillCurrent(resolved) &&
      event.at > (await readUpTo({ sql, teamId, now: needs.now() }, readerId, event.videoId)) &&
      (isAddressed(event) ||
        ((!link || (await findWorkingLink(needs, link.id))) &&
          (!parseChoices(member.mailChoices).onlyMine || (await isOwn(sql, readerId, resolved)))));
    if (isNews) {
      news.push(resolved);
    }
  }
  const last = news.at(-1);
  if (!member || !last) {
    return undefined;
  }
  const title = `“${last.video.title}”`;
  const nameOf = ({ version }: ResolvedEvent) =>
    version > 1 || last.version > 1 ? `version ${version} of ${title}` : title;
  const listed = addressedFirst(news);
  return {
    address: member.email,
    subject: subjectOf(listed, title),
    items: listed.map((resolved) => ({
      heading: describeEvent(resolved, nameOf(resolved)),
      quote: resolved.comment?.text,
      url: libraryUrlOf(needs.publicUrl(), resolved),
    })),
    url: `${needs.publicUrl()}/app${videoPlace(last.video.id)}`,
  };
}
