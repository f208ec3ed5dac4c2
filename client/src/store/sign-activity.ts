import { signatureOf, type TeamComment, type Verdict } from "@reelpass/shared/comments";
import type { FactOf } from "@reelpass/shared/facts";
import { linkSeriesAt, TEAM_SERIES, threadLabeller } from "@reelpass/shared/thread-numbers";
import { Dexie } from "dexie";
import { type Activity, db } from "./database.ts";

/** An activity item with who did it and what they said, which is what the Inbox groups by. */
export interface SignedActivity extends Activity {
  /** Absent for news that no person caused. A guest's key cannot equal a member's. */
  person?: { key: string; name: string };
  quote?: string;
  isReply?: boolean;
  isInternal?: boolean;
  verdict?: Verdict | null;
}

/** Whether the item is for this person alone: a mention or an assignment. */
export const isAddressed = ({ kind }: Activity) => kind === "mention" || kind === "assignment";

export const commentIdOf = ({ kind, id, commentId }: Activity) => (kind === "comment" ? id : commentId);

/** Reads a comment, with its thread's number as the video's page shows it. */
export async function readLabelledComment(id: string | undefined) {
  const comment = id ? await db.comments.get(id) : undefined;
  if (!comment) {
    return undefined;
  }
  const { videoId, parentId } = comment;
  const root = (parentId && (await db.comments.get(parentId))) || comment;
  const firstBetween = (low: string, high: unknown) =>
    db.comments.where("[videoId+series]").between([videoId, low], [videoId, high], false, false).first();
  // Any one thread of a second link gives the labels their letters, so the video's other comments are not read.
  const ofSecondLink =
    (await firstBetween(linkSeriesAt(0), TEAM_SERIES)) ?? (await firstBetween(TEAM_SERIES, Dexie.maxKey));
  return { ...comment, label: threadLabeller([ofSecondLink ?? root])(root) };
}

function signatureAndWords(source: TeamComment | FactOf<"verdict">): Partial<SignedActivity> {
  const name = signatureOf(source);
  const guestKey = `${source.linkId} ${name}`;
  return "verdict" in source
    ? { person: { key: guestKey, name }, verdict: source.verdict }
    : {
        person: { key: source.authorId ?? guestKey, name },
        quote: source.text,
        isReply: source.parentId !== null,
        isInternal: source.internal,
      };
}

/** Adds the people and their words to the items of one team. */
export async function signActivity(teamId: string, items: Activity[]): Promise<SignedActivity[]> {
  const [comments, verdicts, team] = await Promise.all([
    db.comments.bulkGet(items.flatMap((item) => commentIdOf(item) ?? [])),
    db.verdicts.bulkGet(items.filter(({ kind }) => kind === "verdict").map(({ id }) => id)),
    // A live query that read the team would run again on every change to the library.
    items.some(({ kind }) => kind === "assignment") ? db.teams.get(teamId) : undefined,
  ]);
  const sources = new Map([...comments, ...verdicts].map((source) => [source?.id, source]));
  return items.map((item) => {
    const source = sources.get(item.commentId ?? item.id);
    const signed = { ...item, ...(source && signatureAndWords(source)) };
    // A mention can arrive before its comment, and whoever assigned a thread may have left since.
    if (item.kind === "assignment" || (item.kind === "mention" && !source)) {
      const actor = team?.members?.find(({ userId }) => userId === item.actorId);
      signed.person = { key: item.actorId ?? "", name: actor?.name ?? "Someone" };
    }
    return signed;
  });
}
