import { isSeenThrough } from "@reelpass/shared/comment-audience";
import { traitsOf } from "@reelpass/shared/kinds";
import { shareUrl } from "@reelpass/shared/paths";
import { carriedThreads } from "@reelpass/shared/rounds/earlier-threads";
import { placedVideos } from "../../media/catalog/stacks.ts";
import type { Video } from "../../media/catalog/videos.ts";
import type { Database } from "../../platform/db/database.ts";
import type { LinkRow, Sql } from "../../platform/db/tables.ts";
import { serverWords } from "../../platform/messages/server-words.ts";
import { readSeenRounds } from "../../review/rounds/guest-earlier.ts";
import { findShownWithThreadsOf, type ShownScope } from "../../sharing/access/earlier-versions.ts";
import { findWorkingLink } from "../../sharing/access/open-links.ts";
import type { DigestNeeds, DigestRow, Draft } from "./draft.ts";
import type { ResolvedEvent } from "./resolved-event.ts";

// What a guest is mailed: replies in their own threads, and new versions. Never more than their link shows now.

const isWatchable = ({ status, embedId }: Video) => status === "ready" || embedId !== null;

function isNewVersion({ event, video, version }: ResolvedEvent): boolean {
  return (
    (event.type === "version.added" || event.type === "video.ready") && version > 1 && isWatchable(video)
  );
}

/** Finds the subscribers who may want the event. What each may see is checked when their mail is written. */
export async function findSubscribers(sql: Sql, resolved: ResolvedEvent): Promise<string[]> {
  const { event, video, comment, root } = resolved;
  const subscribers = sql
    .selectFrom("subscribers")
    .select("subscribers.id")
    .where("subscribers.teamId", "=", video.teamId);
  if (event.type === "comment.created" && root && comment?.parentId && !comment.internal) {
    const inThread = sql
      .selectFrom("comments")
      .select("guestHash")
      .where((other) => other("id", "=", root.id).or("parentId", "=", root.id));
    const found = await subscribers.where("id", "in", inThread).execute();
    return found.map(({ id }) => id).filter((id) => id !== comment.guestHash);
  }
  if (!isNewVersion(resolved)) {
    return [];
  }
  const place = await placedVideos(sql).where("videos.id", "=", video.id).executeTakeFirst();
  const found = await subscribers
    .innerJoin("links", "links.id", "subscribers.linkId")
    .where((link) =>
      link("links.stackId", "=", video.stackId).or("links.collectionId", "=", place?.collectionId ?? ""),
    )
    .execute();
  return found.map(({ id }) => id);
}

/** Counts the guest's own threads among those that a version carries. */
async function countOwnThreads(
  database: Database,
  link: ShownScope & Pick<LinkRow, "comments">,
  guestHash: string,
) {
  const own = carriedThreads(await readSeenRounds(database, { ...link, guestHash }))
    .map(({ thread }) => thread)
    .filter(({ isMine, deleted }) => isMine && !deleted);
  return { done: own.filter(({ resolved }) => resolved).length, total: own.length };
}

export async function writeGuestDigest(
  needs: DigestNeeds,
  digest: DigestRow,
  resolvedEvents: ResolvedEvent[],
): Promise<Draft | undefined> {
  const { database } = needs;
  const subscriber = await database.sql
    .selectFrom("subscribers")
    .selectAll()
    .where("id", "=", digest.readerId)
    .executeTakeFirst();
  const link = subscriber && (await findWorkingLink(needs, subscriber.linkId));
  if (!subscriber || !link?.token) {
    return undefined;
  }
  const address = shareUrl(needs.publicUrl(), link.token);
  const { email, language: locale } = subscriber;
  const words = serverWords(locale).mail;
  const scope = { ...link, linkId: link.id, targetVideoId: link.videoId };
  const items = [];
  let { toldVersionId } = digest;
  let url = address;
  for (const resolved of resolvedEvents) {
    const { video, comment, root, version } = resolved;
    const shownId = await findShownWithThreadsOf(database, scope, video.id);
    if (!shownId) {
      continue;
    }
    const isEarlier = shownId !== video.id;
    if (comment && root && link.comments !== "off" && isSeenThrough(link.id, comment, root)) {
      url = `${address}?v=${shownId}`;
      // An earlier thread's time is not its place on the shown version, which the page works out.
      const moment = comment.general ? "" : `&t=${Number(comment.timestampSeconds.toFixed(3))}`;
      items.push({
        heading: (comment.general ? words.repliedToGeneral : words.replied)(comment.authorName, video.title),
        quote: comment.text,
        url: url + (isEarlier || !traitsOf(video.kind).hasTime ? `&c=${root.id}` : moment),
      });
    } else if (isNewVersion(resolved) && !isEarlier && video.id !== toldVersionId) {
      toldVersionId = video.id;
      url = `${address}?v=${shownId}`;
      const { done, total } = await countOwnThreads(database, { ...scope, videoId: shownId }, subscriber.id);
      // None done more likely means that the team does not tick comments than that it ignored them all.
      const note = done > 0 ? words.commentsDone(done, total) : undefined;
      items.push({ heading: words.newVersion(version, video.title), url, note });
    }
  }
  const last = items.at(-1);
  if (!last) {
    return undefined;
  }
  const subject = items.length > 1 ? words.subjectWithMore(last.heading, items.length - 1) : last.heading;
  return { address: email, locale, subject, items, url, toldVersionId };
}
