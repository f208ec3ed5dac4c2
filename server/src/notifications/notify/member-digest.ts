import type { MailChoices, MailTopic } from "@reelpass/shared/activity";
import { DEFAULT_MAIL_CHOICES } from "@reelpass/shared/activity";
import { formatCount } from "@reelpass/shared/format";
import { videoPlace } from "@reelpass/shared/paths";
import type { Sql } from "../../platform/db/tables.ts";
import { findReplies } from "../../review/comments/comment-rows.ts";
import { findWorkingLink } from "../../sharing/access/open-links.ts";
import type { DigestNeeds, DigestRow, Draft } from "./draft.ts";
import { readUpTo } from "./read-marks.ts";
import type { Happening } from "./resolved-event.ts";
import { describeHappening, libraryUrlOf } from "./resolved-event.ts";

// What a member is mailed: the topics that they have chosen, less their own doings and all that they have read.

export function parseChoices(stored: string | null): MailChoices {
  return stored ? JSON.parse(stored) : DEFAULT_MAIL_CHOICES;
}

function topicOf({ event, comment }: Happening): MailTopic | undefined {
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
  happening: Happening,
): boolean {
  const topic = topicOf(happening);
  return (
    topic !== undefined &&
    (happening.event.type === "version.separated"
      ? happening.event.addedBy === userId
      : happening.event.actorId !== userId) &&
    parseChoices(mailChoices).topics.includes(topic)
  );
}

/** It may have been taken back, mended or trashed while it waited. */
function stillHolds({ event, video, verdict }: Happening): boolean {
  if (video.trashId) {
    return false;
  }
  if (event.type === "verdict.changed") {
    return verdict?.verdict === event.verdict;
  }
  if (event.type === "video.expiring") {
    return video.removeAt === event.removeAt;
  }
  return event.type !== "video.failed" || video.status === "failed";
}

async function isOwn(sql: Sql, userId: string, { event, video, link, root }: Happening): Promise<boolean> {
  const thread = root ? [root, ...(await findReplies(sql, root.id))] : [];
  return (
    event.type === "version.separated" ||
    [video.creatorId, link?.creatorId, ...thread.map(({ authorId }) => authorId)].includes(userId)
  );
}

export async function writeMemberDigest(
  needs: DigestNeeds,
  { teamId, readerId }: DigestRow,
  happenings: Happening[],
): Promise<Draft | undefined> {
  const { sql } = needs.database;
  const member = await readMembers(sql, teamId).where("userId", "=", readerId).executeTakeFirst();
  const news = [];
  for (const happening of happenings) {
    const { event, link } = happening;
    const isNews =
      member &&
      memberWants(member, happening) &&
      stillHolds(happening) &&
      event.at > (await readUpTo(sql, teamId, readerId, event.videoId)) &&
      (!link || (await findWorkingLink(needs, link.id))) &&
      (!parseChoices(member.mailChoices).onlyMine || (await isOwn(sql, readerId, happening)));
    if (isNews) {
      news.push(happening);
    }
  }
  const last = news.at(-1);
  if (!member || !last) {
    return undefined;
  }
  const title = `“${last.video.title}”`;
  const nameOf = ({ version }: Happening) =>
    version > 1 || last.version > 1 ? `version ${version} of ${title}` : title;
  return {
    address: member.email,
    subject:
      news.length === 1
        ? describeHappening(last, title)
        : `${formatCount(news.length, "update")} on ${title}`,
    items: news.map((happening) => ({
      heading: describeHappening(happening, nameOf(happening)),
      quote: happening.comment?.text,
      url: libraryUrlOf(needs.publicUrl(), happening),
    })),
    url: `${needs.publicUrl()}/app${videoPlace(last.video.id)}`,
  };
}
