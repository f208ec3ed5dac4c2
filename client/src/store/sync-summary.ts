import { formatCount } from "@reelpass/shared/format";
import type { Recording, Session, Team } from "./row-types.ts";
import type { Transfer } from "./transfer.ts";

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

interface DeviceRows {
  session: Session | undefined;
  teams: Team[];
  transfers: Transfer[];
  recordings: Recording[];
  /** How many changes and comments wait in the outboxes. */
  changes: number;
  notices: number;
}

/** Summarises the whole device as its worst state. "Synced" means that the server has confirmed everything. */
export function summariseSync({
  session,
  teams,
  transfers,
  recordings,
  changes,
  notices,
}: DeviceRows): SyncState {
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
  if (!session.deviceToken || isBlocked || teams.some((team) => team.stuckBecause) || notices > 0) {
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
}
