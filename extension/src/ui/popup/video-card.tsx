import { formatDuration } from "@reelpass/shared/format";
import type { LinkInput } from "@reelpass/shared/link-input";
import { useAction } from "@reelpass/ui/use-action.tsx";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import type { FoundVideo } from "../../capture/find-videos.ts";
import { DRM_REASON } from "../../sources/playlist.ts";
import { posterBlob } from "../../sources/poster-frame.ts";
import { readCopies, share } from "../../store/videos.ts";
import { CopyResult, useCopy } from "../links/copy-link.tsx";
import { LinkForm, QUICK_SHARE } from "../links/link-form.tsx";
import { PosterImage, usePosterUrl } from "../poster.tsx";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { useWorkspace } from "../workspace.ts";
import { LinkList } from "./link-list.tsx";
import { openLibrary } from "./open-library.ts";

type Found = Pick<FoundVideo, "title" | "sourceKey" | "source"> & Partial<FoundVideo>;

const PROVIDERS = { youtube: "YouTube", vimeo: "Vimeo" };

/** A quick share happens once, even if its card is drawn again for another team. */
let hasQuickShared = false;

function SourceNote({ found: { source, isLive } }: { found: Found }) {
  if (!source) {
    return <p className="notice">{DRM_REASON}</p>;
  }
  if (source.kind === "embed") {
    return (
      <p className="muted small">
        Shared in {PROVIDERS[source.provider]}'s own player, with no download. A password guards the Reelpass
        page and its comments, not the original.
      </p>
    );
  }
  return source.kind === "recording" ? (
    <p className="muted small">
      {isLive ? "This stream is live" : "This player shows no file to copy"}, so Reelpass records it as it
      plays, from where it is now. Keep the tab open.
    </p>
  ) : null;
}

export function VideoCard({ found, sharesAtOnce }: { found: Found; sharesAtOnce: boolean }) {
  const { team, canEdit } = useWorkspace();
  const { source, sourceKey } = found;
  const copies = useLiveQuery(() => readCopies(team.id, sourceKey), [team.id, sourceKey], []);
  const [newest] = copies;
  const storedPoster = usePosterUrl(newest);
  const [isChoosing, setIsChoosing] = useState(false);
  const { run, isBusy, error } = useAction();
  const { outcome, copy } = useCopy();
  const canShare = canEdit && source !== null;
  const isRecorded = source?.kind === "recording";
  const duration = found.duration ?? newest?.facts.media?.duration;

  async function makeLink(input: LinkInput, { isFresh = false } = {}): Promise<void> {
    if (source) {
      const poster = found.frame ? posterBlob(found.frame) : undefined;
      await copy((await share(team.id, { ...found, source, poster }, input, { isFresh })).url);
      setIsChoosing(false);
    }
  }

  // Where the popup's benchmark stops its clock.
  useEffect(() => void performance.mark("ready to share"), []);
  useEffect(() => {
    if (sharesAtOnce && canShare && !isRecorded && !hasQuickShared) {
      hasQuickShared = true;
      void run(() => makeLink(QUICK_SHARE));
    }
  });

  return (
    <section className="card stack" aria-label={found.title}>
      <div className="row">
        <PosterImage url={found.frame ?? storedPoster ?? found.posterUrl} />
        <div className="grow">
          <h2 className="video-title" dir="auto">
            {found.title}
          </h2>
          <p className="muted small">{found.isLive ? "Live" : duration ? formatDuration(duration) : ""}</p>
        </div>
        {newest && (
          <button type="button" className="quiet" onClick={() => openLibrary(`video/${newest.id}`)}>
            Review
          </button>
        )}
      </div>
      {newest && <ReviewMarks videoId={newest.id} />}
      <SourceNote found={found} />
      {canShare && isChoosing && (
        <LinkForm
          isEmbed={source.kind === "embed"}
          action="Create link"
          onSubmit={makeLink}
          onCancel={() => setIsChoosing(false)}
        />
      )}
      {canShare && !isChoosing && (
        <div className="row">
          <button
            type="button"
            className="primary grow"
            title="Copies a link that lasts 7 days, without downloads"
            disabled={isBusy}
            onClick={() => run(() => makeLink(QUICK_SHARE))}
          >
            {isRecorded ? "Record and share" : "Share"}
          </button>
          <button type="button" onClick={() => setIsChoosing(true)}>
            Options
          </button>
        </div>
      )}
      {error}
      {outcome && <CopyResult outcome={outcome} />}
      {newest && (
        <TransferStatus video={newest} freshSource={source && source.kind !== "embed" ? source : undefined} />
      )}
      <LinkList copies={copies} />
      {canShare && source.kind === "address" && newest?.facts.media?.status === "ready" && !outcome && (
        <button
          type="button"
          className="quiet small"
          onClick={() => run(() => makeLink(QUICK_SHARE, { isFresh: true }))}
        >
          Has the video changed? Send a fresh copy
        </button>
      )}
    </section>
  );
}
