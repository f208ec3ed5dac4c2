import { formatDuration } from "@reelpass/shared/format";
import type { LinkInput } from "@reelpass/shared/link-input";
import { useAction } from "@reelpass/ui/use-action.tsx";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import type { StreamChoice } from "../../capture/match-streams.ts";
import { posterBlob } from "../../sources/poster-frame.ts";
import { EVERY_SITE } from "../../sources/site-pattern.ts";
import { shareLinksOf } from "../../store/share-links.ts";
import { contentKeyOfCopy, isUsable, readCopies, renameVideo, share } from "../../store/videos.ts";
import { CopyResult, useCopy } from "../links/copy-link.tsx";
import { LinkForm, QUICK_SHARE } from "../links/link-form.tsx";
import { PosterImage, usePosterUrl } from "../poster.tsx";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { useWorkspace } from "../workspace.ts";
import type { Found } from "./found.ts";
import { recordingOf } from "./found.ts";
import { LinkList } from "./link-list.tsx";
import { openLibrary } from "./open-library.ts";
import { SourceNote } from "./source-note.tsx";
import { SoundSelect, StreamPicker } from "./stream-choices.tsx";
import { useSourceCheck } from "./use-source-check.ts";
import { VideoTitle } from "./video-title.tsx";

interface CardProps {
  found: Found;
  sharesAtOnce: boolean;
  /** The sender has picked another stream or sound for it, or a recording. */
  onChange(found: Found): void;
  onPickStream(stream: StreamChoice): void;
}

/** A quick share happens once, even if its card is drawn again for another team. */
let hasQuickShared = false;

export function VideoCard({ found, sharesAtOnce, onChange, onPickStream }: CardProps) {
  const { team, session, canEdit } = useWorkspace();
  const { sourceKey } = found;
  const copies = useLiveQuery(() => readCopies(team.id, sourceKey), [team.id, sourceKey], []);
  const [newest] = copies;
  const storedPoster = usePosterUrl(newest);
  const [isChoosing, setIsChoosing] = useState(false);
  const [ownTitle, setOwnTitle] = useState<string>();
  /** The video that this card has linked to, and the source that it was made from. */
  const [sent, setSent] = useState<{ videoId: string; from: string }>();
  const { run, isBusy, error } = useAction();
  const { outcome, copy } = useCopy();
  const { obstacle, hasChanged, clearTheWay, takeContentKey } = useSourceCheck(found);
  const fallback = obstacle?.remedy.canRecord ? recordingOf(found) : undefined;
  const source = fallback ?? found.source;
  const canShare = canEdit && source !== null;
  const isRecorded = source?.kind === "recording";
  const title = ownTitle ?? found.title;
  const duration = found.duration ?? newest?.facts.media?.duration;

  async function linkTo(videoId: string, input: LinkInput): Promise<void> {
    await copy((await shareLinksOf(team.id).create({ videoId, ...input })).url);
  }

  async function makeLink(input: LinkInput): Promise<void> {
    const own = copies.find(({ id }) => id === sent?.videoId && sent.from === JSON.stringify(source));
    // A second link from one popup is to the copy just made, unless the bytes can be compared.
    if (own && !isRecorded && (await isUsable(own)) && !(await contentKeyOfCopy(own))) {
      await linkTo(own.id, input);
    } else if (source) {
      const poster = found.frame ? posterBlob(found.frame) : undefined;
      const contentKey = await takeContentKey();
      const { url, videoId } = await share(team.id, { ...found, title, source, poster, contentKey }, input);
      setSent({ videoId, from: JSON.stringify(source) });
      await copy(url);
      if (ownTitle && copies.some(({ id, value }) => id === videoId && value.title !== ownTitle)) {
        await renameVideo(team.id, videoId, ownTitle);
      }
    }
    setIsChoosing(false);
  }

  const whenClear = (work: () => unknown, origins?: string[]) =>
    run(async () => (fallback || (await clearTheWay(origins))) && work());
  const quickShare = () => makeLink(QUICK_SHARE);

  function rename(next: string): void {
    setOwnTitle(next);
    void (sent && run(() => renameVideo(team.id, sent.videoId, next)));
  }

  // Where the popup's benchmark stops its clock.
  useEffect(() => void performance.mark("ready to share"), []);
  useEffect(() => {
    // Only a click can ask for permission, so with an obstacle the card waits for one.
    if (sharesAtOnce && canShare && obstacle !== undefined && !hasQuickShared) {
      hasQuickShared = true;
      void (!isRecorded && !obstacle && run(quickShare));
    }
  });

  return (
    <section className="card stack" aria-label={title}>
      <div className="row">
        <PosterImage url={found.frame ?? storedPoster ?? found.posterUrl} />
        <div className="grow">
          <VideoTitle title={title} onChange={canShare ? rename : undefined} />
          <p className="muted small">{found.isLive ? "Live" : duration ? formatDuration(duration) : ""}</p>
        </div>
        {newest && (
          <button type="button" className="quiet" onClick={() => openLibrary(`video/${newest.id}`)}>
            Review
          </button>
        )}
      </div>
      {newest && <ReviewMarks videoId={newest.id} />}
      {canShare && found.source?.kind === "recording" && !sent && Boolean(found.streams?.length) && (
        <StreamPicker streams={found.streams ?? []} onPick={onPickStream} />
      )}
      <SourceNote found={found} obstacle={obstacle} />
      {canShare && !isRecorded && <SoundSelect found={found} onChange={onChange} />}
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
            onClick={() => whenClear(quickShare)}
          >
            {isRecorded ? "Record and share" : "Share"}
          </button>
          <button type="button" disabled={isBusy} onClick={() => whenClear(() => setIsChoosing(true))}>
            Options
          </button>
        </div>
      )}
      {obstacle?.remedy.origins && !session.wasOfferedAllSites && (
        <button type="button" className="quiet small" onClick={() => whenClear(quickShare, [EVERY_SITE])}>
          Allow on all sites, and never be asked again
        </button>
      )}
      {error}
      {outcome && <CopyResult outcome={outcome} />}
      {newest && (
        <TransferStatus
          video={newest}
          freshSource={source && source.kind !== "embed" ? source : undefined}
          recording={recordingOf(found)}
        />
      )}
      {hasChanged && !sent && (
        <p className="muted small">
          The video has changed since these links were made. They play the earlier one.
        </p>
      )}
      <LinkList copies={copies} />
      {canShare &&
        source.kind === "address" &&
        newest &&
        !newest.value.contentKey &&
        newest.facts.media?.status !== "failed" &&
        !outcome && (
          <button
            type="button"
            className="quiet small"
            onClick={() => run(() => linkTo(newest.id, QUICK_SHARE))}
          >
            Link to the copy sent earlier instead
          </button>
        )}
    </section>
  );
}
