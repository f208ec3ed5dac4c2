import { formatCount } from "@reelpass/shared/format";
import { DAY } from "@reelpass/shared/time";
import type { DocumentChange } from "../../library/links/write-document.ts";
import { editsFor } from "../../library/videos/arrange.ts";
import { readLastShown } from "../../media/catalog/last-shown.ts";
import { readSharingState } from "../../media/catalog/sharing-state.ts";
import { IS_LISTED } from "../../media/catalog/stacks.ts";
import { readTeam } from "../../platform/db/read-rows.ts";
import type { VideoRow } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";

// Moves a video, with its versions, to the trash so many days after a link last showed any of them.
// Nothing goes without a warning, and a video is never touched if one of its versions has never been within a link's reach.

export const MAX_WARNING_PERIOD = 7 * DAY;

interface Stack {
  id: string;
  videos: Pick<VideoRow, "id" | "idleSince" | "removeAt">[];
  /** Infinity while a link shows it, or if one of its versions has never been shown. */
  idleSince: number;
}

async function readStacks(change: TeamChange): Promise<Stack[]> {
  const videos = await change.sql
    .selectFrom("videos")
    .select(["id", "stackId", "idleSince", "removeAt", "restoredAt"])
    .where("teamId", "=", change.teamId)
    .where(IS_LISTED)
    .orderBy("stackedAt")
    .execute();
  const shown = await readLastShown(
    change,
    videos.map(({ stackId }) => stackId),
  );
  const lastShown = new Map(shown.map(({ id, lastShownAt }) => [id, lastShownAt]));
  const stacks = new Map<string, Stack>();
  for (const video of videos) {
    const shownAt = lastShown.get(video.id) ?? Infinity;
    const stack = stacks.get(video.stackId) ?? { id: video.stackId, videos: [], idleSince: 0 };
    stack.videos.push(video);
    stack.idleSince = Math.max(
      stack.idleSince,
      shownAt < change.now ? shownAt : Infinity,
      video.restoredAt ?? 0,
    );
    stacks.set(video.stackId, stack);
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

/**
 * Issues or withdraws retention warnings, and returns the stacks that are due. After a pause every warning
 * restarts at its longest, so that people and devices have time to add or sync a link that keeps the video.
 */
export async function reviewRetention(change: TeamChange, wasPaused = false): Promise<Stack[]> {
  const { sql, teamId, now } = change;
  const { retentionDays } = await readTeam(sql, teamId);
  const kept = (retentionDays ?? Infinity) * DAY;
  const warning = Math.min(kept, MAX_WARNING_PERIOD);
  const due: Stack[] = [];
  for (const stack of await readStacks(change)) {
    const { videos, idleSince } = stack;
    const isWarned = videos.every(
      (video) => video.idleSince === idleSince && (video.removeAt ?? 0) >= idleSince + kept,
    );
    if (isWarned && !wasPaused) {
      due.push(...(videos.every(({ removeAt }) => (removeAt ?? Infinity) <= now) ? [stack] : []));
    } else if (now >= idleSince + kept - warning) {
      const removeAt = now + (wasPaused ? MAX_WARNING_PERIOD : warning);
      await schedule(change, videos, idleSince, removeAt);
      change.record({ type: "video.expiring", videoId: videos.at(-1)?.id ?? "", removeAt });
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

/** The edits that trash what is due. Commit them in the same transaction, or a link made in between is lost. */
export async function planRetention(change: TeamChange): Promise<DocumentChange[]> {
  const edits = [];
  for (const { id, videos } of await reviewRetention(change)) {
    const state = await readSharingState(change, { stackIds: [id] });
    edits.push(editsFor(state, { type: "trash", videoIds: videos.map((video) => video.id) }, change.now));
    await schedule(change, videos, null, null);
  }
  return edits.flat();
}

export function setRetention(writer: TeamWriter, member: Member, days: number | null): Promise<void> {
  return changeTeam(writer, member.teamId, async (change) => {
    const { sql, teamId } = change;
    await sql.updateTable("teams").set({ retentionDays: days }).where("id", "=", teamId).execute();
    const detail = days
      ? `videos move to the trash ${formatCount(days, "day")} after a link last showed them`
      : "videos are kept";
    await audit(change, { actor: member, action: "team.changed", subjectId: teamId, detail });
    await reviewRetention(change);
  });
}
