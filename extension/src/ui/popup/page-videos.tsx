import { useLiveQuery } from "dexie-react-hooks";
import { browser } from "wxt/browser";
import type { FoundVideo, PageContents } from "../../capture/find-videos.ts";
import { readQuickShareRequest } from "../../capture/quick-share.ts";
import { sitePattern } from "../../sources/site-pattern.ts";
import { db, isListed } from "../../store/database.ts";
import type { Shareable } from "../../store/videos.ts";
import { FileButton } from "../videos/file-button.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { useWorkspace } from "../workspace.ts";
import { openLibrary } from "./open-library.ts";
import { VideoCard } from "./video-card.tsx";

const quickShare = readQuickShareRequest();

/** The video that the shortcut or the context menu meant. */
function videoToQuickShare(videos: FoundVideo[]): FoundVideo | undefined {
  return quickShare?.source
    ? videos.find(({ elementSource }) => elementSource === quickShare.source)
    : quickShare && videos[0];
}

/** What this device is still copying or sending from other pages. */
function OtherTransfers({ shownKeys }: { shownKeys: string[] }) {
  const videos = useLiveQuery(async () => {
    const transfers = await db.transfers.toArray();
    return db.videos.bulkGet(transfers.map(({ teamId, videoId }) => [teamId, videoId]));
  });
  const { team } = useWorkspace();
  return videos
    ?.filter(isListed)
    .filter(({ teamId, value }) => teamId !== team.id || !shownKeys.includes(value.sourceKey ?? ""))
    .map((video) => (
      <section key={video.id} className="card stack tight">
        <h2 className="video-title" dir="auto">
          {video.value.title}
        </h2>
        <TransferStatus video={video} />
      </section>
    ));
}

function ClosedFrames({ origins }: { origins: string[] }) {
  return (
    <div className="card row">
      <p className="grow muted small">
        Part of this page comes from {origins.map((origin) => new URL(origin).host).join(", ")}. Reelpass
        needs your permission to look for videos there.
      </p>
      <button
        type="button"
        onClick={() => browser.permissions.request({ origins: origins.map(sitePattern) })}
      >
        Look there
      </button>
    </div>
  );
}

export function PageVideos({
  page,
  files,
  onFile,
}: {
  page?: PageContents;
  files: Shareable[];
  onFile(file: File): void;
}) {
  const { canEdit } = useWorkspace();
  if (!page) {
    return <progress aria-label="Looking for videos" />;
  }
  const wanted = videoToQuickShare(page.videos);
  const all = [...files, ...page.videos];
  return (
    <>
      {all.map((video) => (
        <VideoCard key={video.sourceKey} found={video} sharesAtOnce={video === wanted} />
      ))}
      {all.length === 0 && (
        <div className="card stack tight">
          <h2>No video on this page</h2>
          <p className="muted">
            {page.isReadable
              ? "If there is one, press play and open Reelpass again."
              : "The browser lets no extension read this page."}
            {canEdit && " You can also pick a video file, or drop one here."}
          </p>
        </div>
      )}
      {page.closedFrames.length > 0 && <ClosedFrames origins={page.closedFrames} />}
      <OtherTransfers shownKeys={all.map(({ sourceKey }) => sourceKey)} />
      {canEdit &&
        // Firefox closes a popup when a file picker opens.
        (import.meta.env.FIREFOX ? (
          <button type="button" onClick={() => openLibrary()}>
            Share a file from the library
          </button>
        ) : (
          <FileButton label="Share a file…" onFile={onFile} />
        ))}
    </>
  );
}
