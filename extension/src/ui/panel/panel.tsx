import { Button } from "@reelpass/ui/kit/button.tsx";
import { EmptyState } from "@reelpass/ui/kit/empty-state.tsx";
import { Notices, SyncStatus, TeamSwitcher } from "@reelpass/ui/workspace/sync-status.tsx";
import { useDevice, Workspace } from "@reelpass/ui/workspace/workspace.ts";
import { openInLibrary } from "./open-in-library.ts";
import { TabReview } from "./tab-review.tsx";
import "./panel.css";

/** Chromium's side panel and Firefox's sidebar. */
export function Panel() {
  const device = useDevice();
  if (!device) {
    return <main className="panel" />;
  }
  const { session, team } = device;
  if (!session?.deviceToken || !team) {
    return (
      <main className="panel">
        <EmptyState
          icon="comment"
          title={session?.deviceToken ? "You are in no team" : "You are not signed in"}
          hint={`Open the library to ${session?.deviceToken ? "join one" : "sign in"}. Your team's comments then appear here, beside the page's video.`}
        >
          <Button className="primary" onClick={() => openInLibrary({ page: "videos" })}>
            Open the library
          </Button>
        </EmptyState>
      </main>
    );
  }
  return (
    <main className="panel">
      <header className="row">
        <h1 className="for-readers">Reelpass</h1>
        <TeamSwitcher {...device} />
        <span className="grow" />
        <SyncStatus />
      </header>
      <div className="panel-notes stack tight">
        <Notices {...device} />
      </div>
      <Workspace value={{ session, team }}>
        <TabReview key={team.id} />
      </Workspace>
    </main>
  );
}
