import { formatCount } from "@reelpass/shared/format";
import { DAY, isExpired } from "@reelpass/shared/time";
import type { Member } from "../callers/team-route.ts";
import { IS_LISTED, placedVideos } from "../catalog/stacks.ts";
import type { VideoRow } from "../db/tables.ts";
import { audit } from "../events/audit.ts";
import type { DocumentWriter } from "../links/write-document.ts";
import { writeChanges } from "../links/write-document.ts";
import type { TeamChange, TeamWriter } from "../sync/change-team.ts";
import { changeTeam } from "../sync/change-team.ts";
import type { Author } from "../sync/peer.ts";

// Removes a video, with its versions, so many days after the last link that showed it has closed.
// Nothing goes without a warning, and a video that no link has ever shown is never touched.

const LONGEST_WARNING = 7 * DAY;

const RETENTION: Author = { userId: "", deviceId: "", name: "Retention", via: "Retention" };

export interface RetentionNeeds extends TeamWriter, DocumentWriter {}

interface Stack {
  videos: Pick<VideoRow, "id" | "idleSince" | "removeAt">[];
  /** Infinity while a link works, or if there has never been one. */
  idleSince: number;
}

async function readStacks({ sql, teamId, now }: TeamChange): Promise<Stack[]> {
  const links = await sql
    .selectFrom("links")
    .leftJoin("videos", "videos.id", "links.videoId")
    .select(["stackId", "collectionId", "expiresAt", "closedAt"])
    .where("links.teamId", "=", teamId)
    .execute();
  const lastClosing = new Map<string | null, number>();
  for (const link of links) {
    const key = link.collectionId ?? link.stackId;
    const closedAt = link.closedAt ?? (isExpired(link, now) ? link.expiresAt : null) ?? Infinity;
    lastClosing.set(key, Math.max(lastClosing.get(key) ?? 0, closedAt));
  }
  const videos = await placedVideos(sql)
    .select(["videos.id", "videos.stackId", "videos.createdAt", "idleSince", "removeAt"])
    .where("videos.teamId", "=", teamId)
    .where(IS_LISTED)
    .orderBy("stackedAt")
    .execute();
  const stacks = new Map<string, Stack>();
  for (const video of videos) {
    const closedAt =
      Math.max(
        lastClosing.get(video.stackId) ?? 0,
        (video.collectionId && lastClosing.get(video.collectionId)) || 0,
      ) || Infinity;
    const stack = stacks.get(video.stackId) ?? { videos: [], idleSince: 0 };
    stacks.set(video.stackId, {
      videos: [...stack.videos, video],
      idleSince: Math.max(stack.idleSince, closedAt, video.createdAt),
    });
  }
  return [...stacks.values()];
}

async function schedule(
  change: TeamChange,
  videos: Stack["videos"],
  idleSince: number | null,
  removeAt: number | null,
): Promise<void> {
  for (const { id } of videos) {
    await change.sql.updateTable("videos").set({ idleSince, removeAt }).where("id", "=", id).execute();
    change.publish({ kind: "retention", id, removeAt });
  }
}

/** Warns, or takes a warning back. Gives the videos whose time has come. */
async function review(change: TeamChange): Promise<string[]> {
  const { sql, teamId, now } = change;
  const { retentionDays } = await sql
    .selectFrom("teams")
    .select("retentionDays")
    .where("id", "=", teamId)
    .executeTakeFirstOrThrow();
  const kept = (retentionDays ?? Infinity) * DAY;
  const warning = Math.min(kept, LONGEST_WARNING);
  const due: string[] = [];
  for (const { videos, idleSince } of await readStacks(change)) {
    const isWarned = videos.every(
      (video) => video.idleSince === idleSince && (video.removeAt ?? 0) >= idleSince + kept,
    );
    if (isWarned) {
      due.push(
        ...(videos.every(({ removeAt }) => (removeAt ?? Infinity) <= now) ? videos.map(({ id }) => id) : []),
      );
    } else if (now >= idleSince + kept - warning) {
      await schedule(change, videos, idleSince, now + warning);
      change.record({ type: "video.expiring", videoId: videos.at(-1)?.id ?? "", removeAt: now + warning });
    } else {
      await schedule(
        change,
        videos.filter(({ removeAt }) => removeAt !== null),
        null,
        null,
      );
    }
  }
  return due;
}

export async function applyRetention(needs: RetentionNeeds): Promise<void> {
  const teams = await needs.database.sql
    .selectFrom("teams")
    .select("id")
    .where("retentionDays", "is not", null)
    .where("state", "=", "active")
    .execute();
  for (const { id: teamId } of teams) {
    const due = await changeTeam(needs, teamId, review);
    if (due.length > 0) {
      await writeChanges(
        needs,
        { ...RETENTION, teamId },
        due.map((target) => ({ target, set: { removed: true } })),
      );
    }
  }
}

export function setRetention(writer: TeamWriter, member: Member, days: number | null): Promise<void> {
  return changeTeam(writer, member.teamId, async (change) => {
    const { sql, teamId } = change;
    await sql.updateTable("teams").set({ retentionDays: days }).where("id", "=", teamId).execute();
    const detail = days
      ? `videos are removed ${formatCount(days, "day")} after their last link closes`
      : "videos are kept";
    await audit(change, { actor: member, action: "team.changed", subjectId: teamId, detail });
    await review(change);
  });
}
