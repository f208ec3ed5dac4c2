import { isDeepStrictEqual } from "node:util";
import { WATCHED_PARTS } from "@reelpass/shared/comments";
import { LIMITS } from "@reelpass/shared/limits";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import type { Visitor } from "./identify.ts";

// What is kept of a viewer: a name if they gave one, times, and what they played. Never an address on the network.

/** The bits of `watched.downloaded`. */
export const DOWNLOADED = { original: 1, copy: 2 };

const NOTHING_WATCHED = { parts: "0".repeat(WATCHED_PARTS), reach: 0, downloaded: 0 };

interface Visit {
  linkId: string;
  guestHash: string;
  email: string | null;
  /** The video that the link opens on. */
  videoId: string;
}

async function findMemberId({ sql, teamId }: TeamChange, deviceId: string): Promise<string | undefined> {
  const member = await sql
    .selectFrom("devices")
    .innerJoin("members", "members.userId", "devices.userId")
    .select("members.userId")
    .where("devices.id", "=", deviceId)
    .where("members.teamId", "=", teamId)
    .executeTakeFirst();
  return member?.userId;
}

/** Records a visit, and returns the columns that tie the new grant to its holder. */
export async function recordVisit(
  change: TeamChange,
  visit: Visit,
  { isBot, deviceId }: Visitor,
): Promise<{ viewerId?: string; memberId?: string }> {
  const { sql, teamId, now } = change;
  const { linkId, videoId, email, guestHash: viewerId } = visit;
  const memberId = deviceId && (await findMemberId(change, deviceId));
  // Whoever has proven an address is listed, whatever their browser claims to be.
  if (!email && (memberId || isBot)) {
    return { memberId };
  }
  const { count } = await sql
    .selectFrom("viewers")
    .select(({ fn }) => fn.countAll().as("count"))
    .where("linkId", "=", linkId)
    .executeTakeFirstOrThrow();
  const { numUpdatedRows } = await sql
    .updateTable("viewers")
    .set((column) => ({ lastAt: now, visits: column("visits", "+", 1) }))
    .where("id", "=", viewerId)
    .executeTakeFirst();
  change.record({ type: "link.viewed", videoId, linkId, isFirst: Number(count) === 0, actorId: memberId });
  if (!numUpdatedRows) {
    if (!email && Number(count) >= LIMITS.viewersPerLink) {
      return {};
    }
    await sql
      .insertInto("viewers")
      .values({ id: viewerId, teamId, linkId, email, firstAt: now, lastAt: now, visits: 1 })
      .execute();
  }
  return { viewerId, memberId };
}

export async function recordName(
  { sql }: TeamChange,
  viewerId: string | null,
  name: string | undefined,
): Promise<void> {
  if (viewerId && name) {
    await sql
      .updateTable("viewers")
      .set({ name })
      .where("id", "=", viewerId)
      .where((viewer) => viewer("name", "is", null).or("name", "!=", name))
      .execute();
  }
}

/**
 * Records what a viewer has watched or downloaded. Writes only if that has changed, which bounds the writes
 * that a viewer can cause.
 */
export async function recordWatched(
  { sql, now }: TeamChange,
  { viewerId, videoId }: { viewerId: string | null; videoId: string },
  { fraction = 0, parts = [], downloaded = 0 }: { fraction?: number; parts?: number[]; downloaded?: number },
): Promise<void> {
  if (!viewerId) {
    return;
  }
  const stored = await sql
    .selectFrom("watched")
    .select(["parts", "reach", "downloaded"])
    .where((row) => row.and({ viewerId, videoId }))
    .executeTakeFirst();
  const before = stored ?? NOTHING_WATCHED;
  const after = {
    parts: [...before.parts].map((mark, part) => (parts.includes(part) ? "1" : mark)).join(""),
    reach: Math.max(before.reach, Math.round(fraction * WATCHED_PARTS) / WATCHED_PARTS),
    downloaded: before.downloaded | downloaded,
  };
  if (isDeepStrictEqual(after, { ...before })) {
    return;
  }
  // The viewer is gone if the link was removed while this waited its turn.
  const { numUpdatedRows } = await sql
    .updateTable("viewers")
    .set({ lastAt: now })
    .where("id", "=", viewerId)
    .executeTakeFirst();
  if (numUpdatedRows) {
    await sql
      .insertInto("watched")
      .values({ viewerId, videoId, ...after })
      .onConflict((conflict) => conflict.columns(["viewerId", "videoId"]).doUpdateSet(after))
      .execute();
  }
}
