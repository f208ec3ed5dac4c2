import { serverSupports } from "@reelpass/client/store/session.ts";
import type { Shareable } from "@reelpass/client/store/videos.ts";
import { formatCount } from "@reelpass/shared/format";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { TransferStatus } from "@reelpass/ui/videos/transfer-status.tsx";
import { useTransferringVideos } from "@reelpass/ui/videos/use-uploads.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useState } from "react";
import { browser } from "wxt/browser";
import { type FoundVideo, type PageContents, withStream } from "../../capture/find-videos.ts";
import { isFilm, plausibleVideos } from "../../capture/main-video.ts";
import type { StreamChoice } from "../../capture/match-streams.ts";
import { readQuickShareRequest } from "../../capture/quick-share.ts";
import { sitePattern } from "../../sources/site-pattern.ts";
import { Recordings } from "../recorder/recordings.tsx";
import type { Found } from "./found.ts";
import { PopupFooter } from "./frame-parts.tsx";
import { NothingFound } from "./nothing-found.tsx";
import { RecordPanel } from "./record-panel.tsx";
import { VideoCard } from "./video-card.tsx";

const quickShare = readQuickShareRequest();

/** The videos that the sender may mean. Empty if the one that was right-clicked is not among the page's. */
function videosMeant(videos: FoundVideo[]): FoundVideo[] {
  const clicked = videos.find(({ elementSource }) => elementSource && elementSource === quickShare?.source);
  return quickShare?.source && !clicked ? [] : plausibleVideos(videos, clicked);
}

/** Lists the videos from other pages that this device is still copying or uploading. */
function OtherTransfers({ shownKeys }: { shownKeys: string[] }) {
  const videos = useTransferringVideos();
  const { team } = useWorkspace();
  return videos
    ?.filter(({ teamId, value }) => teamId !== team.id || !shownKeys.includes(value.sourceKey ?? ""))
    .map((video) => (
      <section key={video.id} className="popup-card stack tight">
        <h2 className="popup-title" dir="auto">
          {video.value.title}
        </h2>
        <TransferStatus video={video} />
      </section>
    ));
}

function BlockedFrames({ origins }: { origins: string[] }) {
  return (
    <div className="popup-card row">
      <p className="grow muted small">
        Part of this page comes from {origins.map((origin) => new URL(origin).host).join(", ")}. Reelpass
        needs your permission to look there.
      </p>
      <Button onClick={() => browser.permissions.request({ origins: origins.map(sitePattern) })}>
        Look there
      </Button>
    </div>
  );
}

/** Keeps what the sender has picked for a video. */
function PageVideo({
  found,
  pageUrl,
  ...rest
}: {
  found: Found;
  pageUrl: string;
  isAlone: boolean;
  isInDoubt: boolean;
  sharesAtOnce: boolean;
  offersComments: boolean;
}) {
  const [picked, setPicked] = useState<Found>();

  const pickStream = (stream: StreamChoice) =>
    void withStream(found as FoundVideo, stream, pageUrl).then(setPicked);
  return <VideoCard found={picked ?? found} {...rest} onChange={setPicked} onPickStream={pickStream} />;
}

function LookAgain({ onReload }: { onReload(): Promise<void> }) {
  const { run, isBusy, error } = useAction();
  return (
    <div className="popup-card stack tight">
      <div className="row">
        <p className="grow muted small">
          This page made too many requests for its stream to be found afterwards.
        </p>
        <Button disabled={isBusy} onClick={() => run(onReload)}>
          Reload and look again
        </Button>
      </div>
      {error}
    </div>
  );
}

interface PageVideosProps {
  page?: PageContents;
  files: Shareable[];
  onFile(file: File): void;
  onReload(tabId: number): Promise<void>;
}

export function PageVideos({ page, files, onFile, onReload }: PageVideosProps) {
  const { session, canEdit } = useWorkspace();
  const [isChoosingRecording, setIsChoosingRecording] = useState(false);
  const [showsAdverts, setShowsAdverts] = useState(false);
  if (!page) {
    return <progress aria-label="Looking for videos" aria-busy />;
  }
  const meant = videosMeant(page.videos);
  const isInDoubt = canEdit && meant.length > 1;
  // The shortcut does not share an advert, even if the film has yet to load.
  const wanted =
    quickShare && !isInDoubt && (quickShare.source || !meant[0]?.isAdvert) ? meant[0] : undefined;
  const hasFilm = page.videos.some(isFilm);
  const inFront = page.videos.filter((video) => (hasFilm ? isFilm(video) : !video.isBackground));
  const folded = page.videos.filter(
    (video) => hasFilm && !showsAdverts && video.isAdvert && !meant.includes(video),
  );
  const listed = [
    ...(isInDoubt ? meant : []),
    ...page.videos.filter((video) => !folded.includes(video) && !(isInDoubt && meant.includes(video))),
  ];
  const isTaken = !page.isForImage || serverSupports(session, "kinds");
  const all: Found[] = [...files, ...(isTaken ? listed : [])];
  return (
    <>
      <Recordings />
      {isInDoubt && files.length === 0 && <p className="popup-question">Which video do you mean?</p>}
      {all.map((video) => (
        <PageVideo
          key={video.id ?? video.sourceKey}
          found={video}
          pageUrl={page.url}
          isAlone={!page.isForImage && inFront.length === 1 && video === inFront[0]}
          isInDoubt={isInDoubt && meant.some((each) => each === video)}
          sharesAtOnce={video === wanted}
          offersComments={!page.isForImage && video === listed[0]}
        />
      ))}
      {folded.length > 0 && (
        <Button className="quiet small" onClick={() => setShowsAdverts(true)}>
          Show {formatCount(folded.length, "advert")}
        </Button>
      )}
      {canEdit &&
        !import.meta.env.FIREFOX &&
        page.videos.some(({ mayHaveMissedPlaylist }) => mayHaveMissedPlaylist) && (
          <LookAgain onReload={() => onReload(page.tabId)} />
        )}
      {all.length === 0 && <NothingFound page={page} />}
      {page.blockedOrigins.length > 0 && <BlockedFrames origins={page.blockedOrigins} />}
      <OtherTransfers shownKeys={all.map(({ sourceKey }) => sourceKey)} />
      {canEdit && isChoosingRecording && (
        <RecordPanel page={page} onClose={() => setIsChoosingRecording(false)} />
      )}
      {canEdit && !isChoosingRecording && (
        <PopupFooter session={session} onFile={onFile} onRecord={() => setIsChoosingRecording(true)} />
      )}
    </>
  );
}
