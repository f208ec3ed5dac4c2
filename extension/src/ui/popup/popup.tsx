import type { Shareable } from "@reelpass/client/store/videos.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { canWrite } from "@reelpass/shared/roles";
import { InviteOffer } from "@reelpass/ui/account/invite-offer.tsx";
import { Welcome } from "@reelpass/ui/account/welcome.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { DropZone } from "@reelpass/ui/videos/drop-zone.tsx";
import { Notices, SyncStatus, TeamSwitcher } from "@reelpass/ui/workspace/sync-status.tsx";
import { useUnreadCount } from "@reelpass/ui/workspace/use-unread.ts";
import { useDevice, Workspace } from "@reelpass/ui/workspace/workspace.ts";
import { useEffect, useState } from "react";
import { browser } from "wxt/browser";
import { findVideos, type PageContents } from "../../capture/find-videos.ts";
import { searchPage } from "../../capture/search-page.ts";
import { waitForStream } from "../../capture/wait-for-stream.ts";
import { reloadAndWatch } from "../../capture/watch-sites.ts";
import { newerVersion } from "../update-steps.tsx";
import { usePresetServer } from "../use-preset-server.ts";
import { PageVideos } from "./page-videos.tsx";
import "./popup.css";
import { openLibrary } from "./open-library.ts";

export function Popup({ firstSearch }: { firstSearch: Promise<PageContents> }) {
  const device = useDevice();
  const [page, setPage] = useState<PageContents>();
  const [files, setFiles] = useState<Shareable[]>([]);
  const taking = useAction();
  const presetServerUrl = usePresetServer();
  const unread = useUnreadCount();
  useEffect(() => {
    const searchAgain = () => void searchPage().then(setPage);
    void firstSearch.then(setPage);
    browser.permissions.onAdded.addListener(searchAgain);
    return () => browser.permissions.onAdded.removeListener(searchAgain);
  }, [firstSearch]);

  if (!device) {
    return <main className="popup" />;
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
      <header className="row">
        <h1 className="for-readers">Reelpass</h1>
        <span className="popup-mark">
          <Icon name="play" />
        </span>
        <TeamSwitcher {...device} />
        <span className="grow" />
        <SyncStatus />
        <Button className="quiet" onClick={() => openLibrary()}>
          Library {unread > 0 && <span className="tag accent">{unread} new</span>}
        </Button>
      </header>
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
