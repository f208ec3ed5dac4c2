import { parseJoinUrl } from "@reelpass/shared/paths";
import { canWrite } from "@reelpass/shared/roles";
import { useAction } from "@reelpass/ui/use-action.tsx";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { browser } from "wxt/browser";
import { findVideos, type PageContents } from "../../capture/find-videos.ts";
import { reloadAndWatch } from "../../capture/watch-sites.ts";
import { db } from "../../store/database.ts";
import type { Shareable } from "../../store/videos.ts";
import { acceptInvite, useInvitePreview } from "../account/invites.ts";
import { Welcome } from "../account/welcome.tsx";
import { Notices, SyncStatus, TeamSwitcher } from "../sync-status.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { toShareable } from "../videos/local-file.ts";
import { useDevice, Workspace } from "../workspace.ts";
import { PageVideos } from "./page-videos.tsx";
import "./popup.css";
import { openLibrary } from "./open-library.ts";

const RELOAD_SEARCHES = 12;

function InviteOffer({ link }: { link: string }) {
  const { preview } = useInvitePreview(link);
  const { run, isBusy, error } = useAction();
  const [hasJoined, setHasJoined] = useState(false);
  if (!preview || hasJoined) {
    return null;
  }
  return (
    <div className="card stack">
      <p>
        This page invites you to <strong dir="auto">{preview.teamName}</strong> with the {preview.role} role.
      </p>
      {error}
      <button
        type="button"
        className="primary"
        disabled={isBusy}
        onClick={() => run(() => acceptInvite(link).then(() => setHasJoined(true)))}
      >
        Accept the invite
      </button>
    </div>
  );
}

export function Popup({ firstSearch }: { firstSearch: Promise<PageContents> }) {
  const device = useDevice();
  const [page, setPage] = useState<PageContents>();
  const [files, setFiles] = useState<Shareable[]>([]);
  const taking = useAction();
  const unread = useLiveQuery(() => db.unread.count(), [], 0);
  useEffect(() => {
    const searchAgain = () => void findVideos().then(setPage);
    void firstSearch.then(setPage);
    browser.permissions.onAdded.addListener(searchAgain);
    return () => browser.permissions.onAdded.removeListener(searchAgain);
  }, [firstSearch]);

  if (!device) {
    return <main className="popup" />;
  }
  const { session, team } = device;
  if (!session?.deviceToken) {
    return <main className="popup">{page && <Welcome session={session} pageUrl={page.url} />}</main>;
  }

  async function reloadAndSearch(tabId: number): Promise<void> {
    await reloadAndWatch(tabId);
    // A player takes a moment to load after its page has.
    for (let tries = 0; tries < RELOAD_SEARCHES; tries++) {
      const found = await findVideos();
      if (
        tries === RELOAD_SEARCHES - 1 ||
        found.videos.some(({ streams, duration }) => duration && streams?.length)
      ) {
        return setPage(found);
      }
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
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
        <TeamSwitcher {...device} />
        <span className="grow" />
        <SyncStatus />
        <button type="button" onClick={() => openLibrary()}>
          Library {unread > 0 && <span className="tag accent">{unread} new</span>}
        </button>
      </header>
      <Notices {...device} />
      {page && parseJoinUrl(page.url) && <InviteOffer link={page.url} />}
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
        <p className="card">You are in no team. Open an invite link, or make a team in the library.</p>
      )}
    </DropZone>
  );
}
