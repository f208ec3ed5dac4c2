import { formatCount } from "@reelpass/shared/format";
import { countWaitingChanges, db } from "./database.ts";
import { readSession } from "./session.ts";

export interface SyncState {
  kind:
    | "signedOut"
    | "attention"
    | "recording"
    | "offline"
    | "connecting"
    | "syncing"
    | "uploading"
    | "synced";
  text: string;
  /** Changes and videos that exist only on this device. */
  waiting: number;
}

/** Summarises the whole device as its worst state. "Synced" means that the server has confirmed everything. */
export function readSyncState(): Promise<SyncState> {
  const tables = [db.session, db.teams, db.transfers, db.outbox, db.commentOutbox, db.notices, db.recordings];
  return db.transaction("r", tables, async () => {
    const session = await readSession();
    const teams = await db.teams.toArray();
    const transfers = await db.transfers.toArray();
    const recordings = await db.recordings.toArray();
    const changes = await countWaitingChanges();
    const state = (kind: SyncState["kind"], text: string) => ({
      kind,
      text,
      waiting: changes + transfers.length + recordings.length,
    });
    if (!session) {
      return state("signedOut", "Not signed in");
    }
    // Whatever else is wrong, the icon must show that a tab or screen is being recorded.
    if (recordings.some(({ state }) => state === "recording" || state === "paused")) {
      return state("recording", "Recording");
    }
    if (session.disabledToken || teams.some((team) => team.isDisabled)) {
      return state("attention", session.disabledToken ? "Account disabled" : "Team disabled");
    }
    const isBlocked = recordings.length > 0 || transfers.some(({ hold }) => hold && hold.kind !== "retry");
    if (
      !session.deviceToken ||
      isBlocked ||
      teams.some((team) => team.stuckBecause) ||
      (await db.notices.count()) > 0
    ) {
      return state("attention", "Needs attention");
    }
    if (transfers.some(({ source }) => source?.kind === "recording")) {
      return state("recording", "Recording");
    }
    if (teams.some((team) => team.areSocketsBlocked)) {
      return state("attention", "WebSockets blocked");
    }
    if (teams.some(({ connection }) => connection === "offline")) {
      const waiting =
        changes > 0
          ? formatCount(changes, "change")
          : transfers.length > 0 && formatCount(transfers.length, "video");
      return state("offline", waiting ? `Offline, ${waiting} waiting` : "Offline");
    }
    if (teams.some(({ connection }) => connection === "connecting")) {
      return state("connecting", "Connecting…");
    }
    if (transfers.length > 0) {
      return state("uploading", `Uploading ${formatCount(transfers.length, "video")}`);
    }
    return changes > 0
      ? state("syncing", `Syncing ${formatCount(changes, "change")}`)
      : state("synced", "Synced");
  });
}
