import { platform } from "@reelpass/client/platform.ts";
import type { Notice } from "@reelpass/client/store/database.ts";
import { dismissNotice } from "@reelpass/client/store/notices.ts";
import { updateSession } from "@reelpass/client/store/session.ts";
import { readSyncState } from "@reelpass/client/store/sync-state.ts";
import { retrySync } from "@reelpass/client/store/teams.ts";
import { formatCount } from "@reelpass/shared/format";
import { parseRoute, routeHash } from "@reelpass/shared/library-route";
import { useLiveQuery } from "dexie-react-hooks";
import { useSyncExternalStore } from "react";
import { Button } from "../kit/button.tsx";
import { DialogButton } from "../kit/dialog.tsx";
import { DisabledTeam } from "./disabled-team.tsx";
import { UnsentFiles } from "./member-attachments.tsx";
import { SyncTag } from "./sync-tag.tsx";
import { TeamChoice } from "./team-choice.tsx";
import { UnsentVideos } from "./unsent-videos.tsx";
import { useUnreadTeamIds } from "./use-unread.ts";
import { type Device, useNotices } from "./workspace.ts";

export function SyncStatus({ className = "" }: { className?: string }) {
  const isRunning = useSyncExternalStore(platform().engine.subscribe, platform().engine.isRunning);
  // Read afresh once the engine runs: what a stopped one left behind may say "Synced".
  const stored = useLiveQuery(
    async () => ({ ...(await readSyncState()), isCurrent: isRunning }),
    [isRunning],
  );
  return <SyncTag state={stored} isCurrent={isRunning && stored?.isCurrent} className={className} />;
}

/** Switches team, first leaving any page that belongs to the old one. A video's would switch back. */
export function switchTeam(currentTeamId: string): void {
  if (["video", "project", "collection"].includes(parseRoute(location.hash).page)) {
    location.hash = routeHash({ page: "videos" });
  }
  void updateSession({ currentTeamId });
}

export function TeamSwitcher(device: Device) {
  return <TeamChoice device={device} unreadTeamIds={useUnreadTeamIds()} onSwitchTeam={switchTeam} />;
}

function NoticeCard({ notice: { id, message, changes, unsent = [], files = [] } }: { notice: Notice }) {
  const kept = [
    unsent.length > 0 && formatCount(unsent.length, "video"),
    files.length > 0 && formatCount(files.length, "file"),
  ].filter(Boolean);
  const dismiss = () => dismissNotice(id);
  return (
    <div className="notice stack tight" role="alert">
      <div className="row">
        <div className="grow">
          {message} {changes.length > 0 && "These changes were not applied:"}
          <ul>
            {changes.map((change, index) => (
              <li key={index}>{change}</li>
            ))}
          </ul>
        </div>
        {kept.length === 0 && <Button onClick={dismiss}>Dismiss</Button>}
      </div>
      {unsent.length > 0 && (
        <>
          <p>These videos never reached the server. They stay on this device until you discard them.</p>
          <UnsentVideos videos={unsent} />
        </>
      )}
      {files.length > 0 && (
        <>
          <p>These files stay on this device until you discard them. Open one to save it.</p>
          <UnsentFiles files={files} />
        </>
      )}
      {kept.length > 0 && (
        <div className="row">
          <DialogButton
            label="Discard…"
            title={`Discard ${kept.join(" and ")}?`}
            action="Discard"
            isDangerous
            onSubmit={dismiss}
          >
            <p>What you have not finished saving is lost for good.</p>
          </DialogButton>
        </div>
      )}
    </div>
  );
}

export function Notices({ session, teams }: Device) {
  const notices = useNotices();
  return (
    <>
      {notices.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
      {teams.map(
        (team) => session && team.isDisabled && <DisabledTeam key={team.id} team={team} session={session} />,
      )}
      {teams.some((team) => team.areSocketsBlocked) && (
        <p className="notice bad" role="alert">
          The server answers, but a proxy or firewall blocks WebSockets, which syncing needs. Your changes and
          videos are kept on this device. Try another network, or ask whoever runs the server to run{" "}
          <code>reelpass doctor</code>.
        </p>
      )}
      {teams
        .filter((team) => team.stuckBecause)
        .map(({ id, name, stuckBecause }) => (
          <div key={id} className="notice bad row" role="alert">
            <span className="grow">
              {name} is not syncing. {stuckBecause}
            </span>
            <Button onClick={() => retrySync(id)}>Try again</Button>
          </div>
        ))}
    </>
  );
}
