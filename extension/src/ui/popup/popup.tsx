import type { Shareable } from "@reelpass/client/store/videos.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { canWrite } from "@reelpass/shared/roles";
import { InviteOffer } from "@reelpass/ui/account/invite-offer.tsx";
import { Welcome } from "@reelpass/ui/account/welcome.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { DropZone } from "@reelpass/ui/videos/drop-zone.tsx";
import { Notices, SyncStatus, switchTeam } from "@reelpass/ui/workspace/sync-status.tsx";
import { useUnreadCount, useUnreadTeamIds } from "@reelpass/ui/workspace/use-unread.ts";
import { useDevice, Workspace } from "@reelpass/ui/workspace/workspace.ts";
import { useEffect, useState } from "react";
import { browser } from "wxt/browser";
import { findVideos, type PageContents } from "../../capture/find-videos.ts";
import { searchPage } from "../../capture/search-page.ts";
import { waitForStream } from "../../capture/wait-for-stream.ts";
import { reloadAndWatch } from "../../capture/watch-sites.ts";
import { newerVersion } from "../newer-version.ts";
import { usePresetServer } from "../use-preset-server.ts";
import { PopupHeader } from "./frame-parts.tsx";
import { openLibrary } from "./open-library.ts";
import { PageVideos } from "./page-videos.tsx";

export function Popup({ firstSearch }: { firstSearch: Promise<PageContents> }) {
  const device = useDevice();
  const [page, setPage] = useState<PageContents>();
  const [files, setFiles] = useState<Shareable[]>([]);
  const taking = useAction();
  const presetServerUrl = usePresetServer();
  const unread = useUnreadCount();
  const unreadTeamIds = useUnreadTeamIds();
  useEffect(() => {
    const searchAgain = () => void searchPage().then(setPage);
    void firstSearch.then(setPage);
    browser.permissions.onAdded.addListener(searchAgain);
    return () => browser.permissions.onAdded.removeListener(searchAgain);
  }, [firstSearch]);

  if (!device) {
    return <main className="popup" aria-busy />;
  }
  const { session, team } = device;
  if (!session?.deviceToken) {
    return (
      <main className="popup">
        {page && <Welcome session={session} pageUrl={page.url} presetServerUrl={presetServerUrl} />}
      </main>
    );
  }

  async function reloadAndSearch(tabId: number): Promise<void> {
    await reloadAndWatch(tabId);
    setPage(await waitForStream(findVideos));
  }

  function addFiles(picked: File[]): void {
    void taking.run(async () => {
      const added = await Promise.all(picked.map(toShareable));
      setFiles((before) => [
        ...added,
        ...before.filter((old) => added.every(({ sourceKey }) => sourceKey !== old.sourceKey)),
      ]);
    });
  }

  return (
    <DropZone className="popup" onFiles={team && canWrite(team.role) ? addFiles : undefined}>
      <PopupHeader device={device} unread={unread} unreadTeamIds={unreadTeamIds} onSwitchTeam={switchTeam}>
        <SyncStatus />
      </PopupHeader>
      <Notices {...device} />
      {page && parseJoinUrl(page.url) && <InviteOffer link={page.url} />}
      {newerVersion(session) && (
        <Button className="quiet small" onClick={() => openLibrary()}>
          A newer version of the extension is ready
        </Button>
      )}
      {taking.error}
      {team ? (
        <Workspace value={{ session, team }}>
          <PageVideos
            key={team.id}
            page={page}
            files={files}
            onFile={(file) => addFiles([file])}
            onReload={reloadAndSearch}
          />
        </Workspace>
      ) : (
        <p className="muted">
          You are in no team. Open an invite link
          {session.canCreateTeams !== false && ", or make a team in the library"}.
        </p>
      )}
    </DropZone>
  );
}
