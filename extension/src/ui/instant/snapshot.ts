// What the instant popup knows: a few rows, read by key from the device's own tables. There is no second copy to go
// stale or outlive a sign-out. Each reader returns undefined for a case that only the full popup can show.

import { sizeInContentKey } from "@reelpass/client/store/content-key.ts";
import type { Link, Session, Team } from "@reelpass/client/store/database.ts";
import { directShareQueries, readDirectly, SHARE_TABLES } from "@reelpass/client/store/direct-read.ts";
import { serverSupports } from "@reelpass/client/store/server-facts.ts";
import { type StoredBlob, toBlob } from "@reelpass/client/store/stored-blob.ts";
import { type SyncState, summariseSync } from "@reelpass/client/store/sync-summary.ts";
import { canWrite } from "@reelpass/shared/roles";
import { deviceOf } from "@reelpass/ui/workspace/device-of.ts";
import { findLinkToCopy, needsAttention } from "../popup/existing-links.ts";
import type { Found } from "../popup/found.ts";
import { looksChanged, type PreviousShares, readPreviousShares } from "../popup/previous-shares.ts";

/** A row in any of these is a message, a progress bar or a comment that is not counted yet. */
const BUSY_TABLES = ["notices", "transfers", "recordings", "commentOutbox"];

export interface DeviceSnapshot {
  session: Session;
  teams: Team[];
  team: Team;
  sync: SyncState;
  unread: number;
  unreadTeamIds: Set<string>;
}

export interface VideoSnapshot {
  shares: PreviousShares;
  /** The link to copy. Undefined for a video that is new to the team. */
  link?: Link;
  poster?: Blob;
}

/** Reads the device, if a member who may share is signed in and nothing needs their attention. */
export async function readDeviceSnapshot(database: IDBDatabase): Promise<DeviceSnapshot | undefined> {
  const { get, all, count, has } = readDirectly(database, [
    "session",
    "teams",
    "outbox",
    "unread",
    ...BUSY_TABLES,
  ]);
  const [session, stored, changes, unread, ...busy] = await Promise.all([
    get<Session>("session", "session"),
    all<Team>("teams"),
    count("outbox"),
    count("unread"),
    ...BUSY_TABLES.map(count),
  ]);
  const { teams, team } = deviceOf(session, stored);
  const sync = summariseSync({ session, teams, changes, transfers: [], recordings: [], notices: 0 });
  if (
    !session?.deviceToken ||
    !team ||
    !canWrite(team.role) ||
    busy.some(Boolean) ||
    sync.kind === "attention"
  ) {
    return undefined;
  }
  const ids = unread > 0 && teams.length > 1 ? teams.map(({ id }) => id) : [];
  const hasUnread = await Promise.all(ids.map((id) => has("unread", "teamId", id)));
  return {
    session,
    teams,
    team,
    sync,
    unread,
    unreadTeamIds: new Set(ids.filter((_, index) => hasUnread[index])),
  };
}

/** Reads how a video was shared, if it is new to the team, or has one playable copy with an open link. */
export async function readVideoSnapshot(
  database: IDBDatabase,
  { session, team }: DeviceSnapshot,
  found: Found,
): Promise<VideoSnapshot | undefined> {
  const reader = readDirectly(database, [...SHARE_TABLES, "posters"]);
  const looksAtPage = serverSupports(session, "versions");
  const shares = await readPreviousShares(directShareQueries(reader), team.id, found, looksAtPage);
  if (!shares.earlier) {
    return { shares };
  }
  const { id, value, facts } = shares.earlier;
  const now = Date.now() + session.clockOffset;
  const link = findLinkToCopy(shares.stacks, [id], now);
  const isPlayable = facts.media?.status === "ready" && !facts.media.copyNote;
  const isComparable = value.contentKey && sizeInContentKey(value.contentKey) === facts.media?.size;
  const isOnlyCopy = shares.copies.length === 1 && !looksChanged(found, shares);
  if (!link || needsAttention(link, now) || !isPlayable || !isComparable || !isOnlyCopy) {
    return undefined;
  }
  const poster = found.frame ? undefined : await reader.get<{ image: StoredBlob }>("posters", id);
  return { shares, link, poster: poster && toBlob(poster.image) };
}
