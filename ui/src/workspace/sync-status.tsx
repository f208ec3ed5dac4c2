import { platform } from "@reelpass/client/platform.ts";
import { db } from "@reelpass/client/store/database.ts";
import { updateSession } from "@reelpass/client/store/session.ts";
import { readSyncState } from "@reelpass/client/store/sync-state.ts";
import { videoPlace } from "@reelpass/shared/paths";
import { useLiveQuery } from "dexie-react-hooks";
import { useSyncExternalStore } from "react";
import type { Device } from "./workspace.ts";

const TONES: Record<string, string> = {
  attention: "bad",
  recording: "bad",
  offline: "warn",
  uploading: "accent",
  synced: "good",
};

export function SyncStatus() {
  const isRunning = useSyncExternalStore(platform().engine.subscribe, platform().engine.isRunning);
  // Read afresh once the engine runs: what a stopped one left behind may say "Synced".
  const stored = useLiveQuery(
    async () => ({ ...(await readSyncState()), isCurrent: isRunning }),
    [isRunning],
  );
  const isStale = !stored || (stored.kind === "synced" && !(isRunning && stored.isCurrent));
  const { kind, text } = isStale ? { kind: "connecting", text: "Connecting…" } : stored;
  return (
    <span className={`tag ${TONES[kind] ?? ""}`} role="status" aria-label="Sync state">
      {text}
    </span>
  );
}

/** An open video would lead back to its own team. */
function switchTeam(currentTeamId: string): void {
  if (location.hash.startsWith(videoPlace(""))) {
    location.hash = "links";
  }
  void updateSession({ currentTeamId });
}

export function TeamSwitcher({ teams, team }: Device) {
  const withNews = useLiveQuery(async () => new Set(await db.unread.orderBy("teamId").keys()));
  if (teams.length < 2) {
    return (
      <strong className="clip" dir="auto">
        {team?.name ?? "Reelpass"}
      </strong>
    );
  }
  return (
    <select aria-label="Team" value={team?.id} onChange={({ target }) => switchTeam(target.value)}>
      {teams.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
          {withNews?.has(id) && " (new)"}
        </option>
      ))}
    </select>
  );
}

export function Notices({ teams }: Device) {
  const notices = useLiveQuery(() => db.notices.toArray(), [], []);
  return (
    <>
      {notices.map(({ id, message, changes }) => (
        <div key={id} className="notice row" role="alert">
          <div className="grow">
            {message} {changes.length > 0 && "These changes were not applied:"}
            <ul>
              {changes.map((change, index) => (
                <li key={index}>{change}</li>
              ))}
            </ul>
          </div>
          <button type="button" onClick={() => db.notices.delete(id)}>
            Dismiss
          </button>
        </div>
      ))}
      {teams
        .filter((team) => team.stuckBecause)
        .map(({ id, name, stuckBecause }) => (
          <div key={id} className="notice bad row" role="alert">
            <span className="grow">
              {name} is not syncing. {stuckBecause}
            </span>
            <button type="button" onClick={() => db.teams.update(id, { stuckBecause: null })}>
              Try again
            </button>
          </div>
        ))}
    </>
  );
}
