import { signatureOf, type TeamComment } from "@reelpass/shared/comments";
import { describeComment, describeThread, placeOfComment } from "@reelpass/shared/describe-comment";
import { isolated, quoted } from "@reelpass/shared/format";
import type { Kind } from "@reelpass/shared/kinds";
import { routeHash } from "@reelpass/shared/library-route";
import { videoPlace } from "@reelpass/shared/paths";
import { Dexie } from "dexie";
import { type Activity, db, type ReadMark } from "./database.ts";
import { commentIdOf, readLabelledComment, type SignedActivity, signActivity } from "./sign-activity.ts";
import { readTeamUnread, readVideoUnread } from "./unread.ts";
import { readWhereShown } from "./where-shown.ts";

/** Advances a video's read mark, never backwards, and clears what it covers. Call it inside a transaction. */
export async function moveReadMark(mark: ReadMark): Promise<void> {
  const { videoId, upTo } = mark;
  const before = await db.readMarks.get(videoId);
  if (!before || upTo > before.upTo) {
    await db.readMarks.put(mark);
  }
  await db.unread
    .where({ videoId })
    .filter(({ at }) => at <= upTo)
    .delete();
}

/** Marks these items as read, and with them whatever is older on their videos. */
export function markReadUpTo(items: Activity[]): Promise<void> {
  const inOrder = items.toSorted((first, second) => first.at - second.at);
  return db.transaction("rw", db.unread, db.readMarks, async () => {
    for (const { videoId, teamId, at } of new Map(inOrder.map((item) => [item.videoId, item])).values()) {
      await moveReadMark({ videoId, teamId, upTo: at, isUnsent: 1 });
    }
  });
}

/** Clears these videos' unread marks, here at once and on the person's other devices when this one is online. */
export function markRead(videoIds: string[]): Promise<void> {
  return db.transaction("rw", db.unread, db.readMarks, async () =>
    markReadUpTo(await readVideoUnread(videoIds)),
  );
}

export interface DescribedActivity extends Activity {
  text: string;
  quote?: string;
  /** The library route that shows the activity. */
  hash: string;
}

function describeDeed(
  kind: Activity["kind"],
  comment: TeamComment & { label?: string; mediaKind?: Kind },
  title: string,
): string {
  if (kind === "assignment") {
    return `assigned ${describeThread(comment.label)} to you on ${placeOfComment(comment, title)}`;
  }
  return kind === "mention"
    ? `mentioned you on ${placeOfComment(comment, title, comment.label)}`
    : describeComment(comment, title, comment.label);
}

export async function describeActivity(item: Activity): Promise<DescribedActivity> {
  const { id, teamId, videoId, linkId = "" } = item;
  const video = await db.videos.get([teamId, videoId]);
  const title = quoted(video?.value?.title);
  const hash = videoPlace(videoId);
  switch (item.kind) {
    case "comment":
    case "mention":
    case "assignment": {
      const comment = await readLabelledComment(commentIdOf(item));
      const [signed] = await signActivity(teamId, [item]);
      const shown = await readWhereShown(comment?.id);
      const timestampSeconds = shown?.place.timestampSeconds ?? comment?.timestampSeconds ?? 0;
      const did = comment
        ? describeDeed(
            item.kind,
            { ...comment, timestampSeconds, mediaKind: video?.facts.media?.mediaKind },
            title,
          )
        : `wrote on ${title}`;
      return {
        ...item,
        text: `${isolated(signed?.person?.name)} ${did}`,
        quote: comment?.text,
        hash: videoPlace(shown?.videoId ?? videoId, commentIdOf(item)),
      };
    }
    case "verdict": {
      const given = await db.verdicts.get(id);
      const did = given?.verdict === "approved" ? "approved" : "requested changes to";
      return { ...item, text: `${isolated(given && signatureOf(given))} ${did} ${title}`, hash };
    }
    case "firstView":
    case "locked": {
      const label = (await db.links.get([teamId, linkId]))?.value?.label;
      const what = item.kind === "locked" ? "was locked after wrong passwords" : "had its first view";
      return {
        ...item,
        text: `${label ? `The link ${quoted(label)}` : "A link"} to ${title} ${what}`,
        hash: item.kind === "locked" ? routeHash({ page: "links" }) : hash,
      };
    }
    case "expiring":
      return {
        ...item,
        text: `No link showed ${title} any more, so it was set to move to the trash`,
        quote: "A new link keeps it.",
        hash,
      };
    case "separated":
      return {
        ...item,
        text: `${title} was added as a version of a video that had been deleted`,
        quote: "It is kept as a video of its own, and that video's links do not show it.",
        hash,
      };
    default:
      return {
        ...item,
        text: `There was a problem with ${title}`,
        quote: video?.facts.media?.error ?? undefined,
        hash,
      };
  }
}

/** Reads a team's activity, newest first. */
export async function readActivity(teamId: string, limit: number): Promise<SignedActivity[]> {
  return signActivity(
    teamId,
    await db.activity
      .where("[teamId+at]")
      .between([teamId, 0], [teamId, Dexie.maxKey])
      .reverse()
      .limit(limit)
      .toArray(),
  );
}

export async function readUnreadActivity(teamId: string): Promise<SignedActivity[]> {
  return signActivity(teamId, await readTeamUnread(teamId));
}
