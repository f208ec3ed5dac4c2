import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { traitsOf } from "@reelpass/shared/kinds";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { CopyResult } from "@reelpass/ui/links/copy-link.tsx";
import { CopyLinkButton } from "@reelpass/ui/links/copy-link-button.tsx";
import { useEarlierCommentsOffer } from "@reelpass/ui/links/earlier-comments-offer.tsx";
import { useLinkStart } from "@reelpass/ui/links/use-link-start.ts";
import { ReviewMarks } from "@reelpass/ui/videos/review-marks.tsx";
import { TransferStatus } from "@reelpass/ui/videos/transfer-status.tsx";
import { useServerNow, useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { lazy, Suspense, useEffect, useState } from "react";
import type { StreamChoice } from "../../capture/match-streams.ts";
import { openSidePanel } from "../../shell/open-side-panel.ts";
import { EVERY_SITE } from "../../sources/site-pattern.ts";
import { CardHeading } from "./card-heading.tsx";
import { CardLinks, listCardLinks } from "./card-links.tsx";
import { CommentsButton, CopyRow, ExistingLinkLine, NewLinkLine, ShareRow } from "./card-parts.tsx";
import { collectionOf, findLinkToCopy, findProtectedLink, needsAttention } from "./existing-links.ts";
import { type Found, recordingOf } from "./found.ts";
import { NewLinkForm } from "./new-link-form.tsx";
import { openLibrary } from "./open-library.ts";
import { looksChanged, versionNumberOf } from "./previous-shares.ts";
import { SourceNote } from "./source-note.tsx";
import { SoundSelect, StreamPicker } from "./stream-choices.tsx";
import { useOpenCount } from "./use-open-count.ts";
import { useFailedIds, usePreviousShares } from "./use-previous-shares.ts";
import { useSharing } from "./use-sharing.ts";
import { VersionNote } from "./version-note.tsx";
import { VideoTitle } from "./video-title.tsx";

const ForgottenWarning = lazy(() => import("./forgotten-warning.tsx"));

interface CardProps {
  found: Found;
  /** Whether this is the page's only video. */
  isAlone: boolean;
  /** Whether the sender has to choose between this video and another. */
  isInDoubt: boolean;
  sharesAtOnce: boolean;
  /** Whether this is the video that the side panel follows. */
  offersComments: boolean;
  /** Called when the sender picks another audio track. */
  onChange(found: Found): void;
  onPickStream(stream: StreamChoice): void;
}

/** A quick share happens once, even if its card is drawn again for another team. */
let hasQuickShared = false;

export function VideoCard(props: CardProps) {
  const { found, isAlone, isInDoubt, sharesAtOnce, offersComments, onChange, onPickStream } = props;
  const { session, canEdit } = useWorkspace();
  const previousShares = usePreviousShares(found, isAlone);
  const { copies, earlier, versions, related, stacks } = previousShares;
  const failedIds = useFailedIds(found);
  const [newest] = copies;
  const sharing = useSharing(found, previousShares);
  const { source, title, sourceError, bytes, outcome, hasSent } = sharing;
  const now = useServerNow();
  const { summary, needs } = useLinkStart();
  const openCount = useOpenCount(previousShares);
  const earlierComments = useEarlierCommentsOffer(canEdit ? earlier : undefined);
  const [isChoosing, setIsChoosing] = useState(false);
  const { run, isBusy, error } = useAction();
  // Until the earlier links are read, a click could make a link without their protection.
  const isLoaded = previousShares.sourceKey === found.sourceKey && failedIds !== undefined;
  const canShare = canEdit && source !== null && isLoaded;
  const { noun } = traitsOf(earlier?.facts.media?.mediaKind);
  const isRecorded = source?.kind === "recording";
  const hasChanged = !hasSent && (bytes ? bytes === "changed" : looksChanged(found, previousShares));
  const canAddVersion = canShare && !hasSent && earlier !== undefined && serverSupports(session, "versions");
  const offersVersion = canAddVersion && hasChanged;
  // A stream, or a large file with no ETag, may be either the same video or a new cut.
  const isUnsure =
    canShare &&
    source.kind === "address" &&
    newest &&
    !newest.value.contentKey &&
    newest.facts.media?.status !== "failed" &&
    !hasChanged &&
    !bytes &&
    !outcome;
  // Each recording of a live stream is another video.
  const usableIds =
    hasChanged || found.isLive ? [] : sharing.currentIds.filter((id) => !failedIds?.includes(id));
  const existing = findLinkToCopy(stacks, usableIds, now);
  // Beside Copy link stands the title that its recipients see.
  const linked = existing && related.find(({ id }) => id === usableIds[0]);
  const model = findProtectedLink(stacks, now);
  const quickInput = { ...QUICK_SHARE, protectLike: model?.id };
  const isPasswordLost = Boolean(model?.value.password) && !serverSupports(session, "protectLike");
  const needed = isPasswordLost ? "a password" : needs;
  const links = listCardLinks(stacks, related, existing);
  const collection = existing && collectionOf(existing, stacks);
  // Beside Copy link the rest is folded away. Once it has been on show, only a click folds it, so nothing moves.
  const [isExpanded, setIsExpanded] = useState<boolean>();
  if (isExpanded === undefined && isLoaded && (!existing || outcome || needsAttention(existing, now))) {
    setIsExpanded(true);
  }
  const showsDetails = !existing || isExpanded === true;

  const runIfSourceWorks = (work: () => unknown, origins?: string[]) =>
    run(async () => (await sharing.resolveSourceError(origins)) && work());
  const quickShare = async () => (needed ? setIsChoosing(true) : sharing.makeLink(quickInput));
  const button = (label: string, className: string, onClick: () => unknown) => (
    <Button className={className} disabled={isBusy} onClick={onClick}>
      {label}
    </Button>
  );
  const verb = isRecorded ? "Record and share" : "Share";
  const versionButton = (className: string) =>
    button(`${verb} as version ${versions.length + 1}`, className, () =>
      runIfSourceWorks(() => sharing.makeVersion().then(earlierComments.apply)),
    );

  // Where the popup's benchmark stops its clock.
  useEffect(() => void (isLoaded && performance.mark("ready to share")), [isLoaded]);
  useEffect(() => {
    const isKnown = sharing.isCompared && (existing || sourceError !== undefined);
    if (!sharesAtOnce || !canShare || !isKnown || hasQuickShared) {
      return;
    }
    hasQuickShared = true;
    // Only a click can request a permission, start a recording, or decide what a changed video is.
    const needsClick =
      isRecorded || sourceError || (hasChanged && stacks.some((each) => each.links.length > 0));
    // A collection's link shows other videos too, so copying that one takes a click.
    if (existing && !collection) {
      void run(() => sharing.copyLink(existing));
    } else if (!existing && !needsClick) {
      void run(quickShare);
    }
  });

  const start = { summary, needs: needed, like: model };
  const openForm = () => runIfSourceWorks(() => setIsChoosing(true));
  // Comments need a copy, and a video under DRM has no source to make one from.
  const takesComments = source?.kind === "embed" || (found.elementId && (source || earlier));
  const tabId = offersComments && takesComments ? found.tabFrame?.tabId : undefined;

  return (
    <section className="popup-card stack" aria-label={title} aria-busy={!isLoaded || openCount === undefined}>
      <CardHeading
        found={found}
        copy={newest}
        needsPicture={isInDoubt}
        version={hasChanged ? 0 : versionNumberOf(previousShares)}
      >
        <VideoTitle
          title={linked?.value.title ?? title}
          onChange={canShare ? (next) => run(() => sharing.rename(next, linked?.id)) : undefined}
        />
        {existing && !isChoosing && <ExistingLinkLine link={existing} collection={collection} now={now} />}
        {canShare && !existing && !offersVersion && !isChoosing && !outcome && <NewLinkLine {...start} />}
      </CardHeading>
      {canShare && found.source?.kind === "recording" && !hasSent && Boolean(found.streams?.length) && (
        <StreamPicker streams={found.streams ?? []} onPick={onPickStream} />
      )}
      {found.isAdvert && <p className="muted small">The page marks this as an advert.</p>}
      <SourceNote found={found} sourceError={sourceError} />
      {canShare && !isRecorded && <SoundSelect found={found} onChange={onChange} />}
      {hasChanged && <p className="small">The {noun} has changed since these links were made.</p>}
      {offersVersion && !isChoosing && (
        <div className="stack tight">
          {versionButton("primary")}
          <VersionNote video={earlier} />
          {earlierComments.field}
        </div>
      )}
      {canShare && isChoosing && (
        <NewLinkForm
          like={model}
          isEmbed={source.kind === "embed"}
          onSubmit={(input) => sharing.makeLink(input).then(() => setIsChoosing(false))}
          onCancel={() => setIsChoosing(false)}
        />
      )}
      {existing && !isChoosing && (
        <CopyRow
          link={existing}
          isExpanded={showsDetails}
          onToggle={() => setIsExpanded(!showsDetails)}
          copyButton={(look) => <CopyLinkButton key={existing.id} link={existing} {...look} />}
        />
      )}
      {canShare && !isChoosing && !existing && (
        <ShareRow
          label={offersVersion ? `${verb} as a separate ${noun}` : isRecorded ? verb : undefined}
          isPrimary={!offersVersion}
          isBusy={isBusy}
          onShare={() => runIfSourceWorks(quickShare)}
          onOptions={openForm}
        />
      )}
      {sourceError?.recovery.origins &&
        !existing &&
        !session.wasOfferedAllSites &&
        button("Allow on all sites, and never be asked again", "quiet small", () =>
          runIfSourceWorks(quickShare, [EVERY_SITE]),
        )}
      {offersVersion && model && !isChoosing && (
        <NewLinkLine subject={`A separate ${noun}'s link`} {...start} />
      )}
      {error}
      {outcome && (
        <CopyResult outcome={outcome} hasRow={links.some(({ value }) => outcome.url.endsWith(value.token))} />
      )}
      {newest && (
        <TransferStatus
          video={newest}
          freshSource={source && source.kind !== "embed" ? source : undefined}
          recording={recordingOf(found)}
        />
      )}
      {tabId !== undefined && !isChoosing && (
        <CommentsButton openCount={openCount} onClick={() => run(() => openSidePanel(tabId))} />
      )}
      {earlier && !hasChanged && !isChoosing && Boolean(openCount) && versionNumberOf(previousShares) > 1 && (
        <Suspense>
          <ForgottenWarning video={earlier} versions={versions} />
        </Suspense>
      )}
      {showsDetails && earlier && (
        <>
          <ReviewMarks videoId={earlier.id} />
          {links.length > 0 && <CardLinks links={links} primaryId={isChoosing ? undefined : existing?.id} />}
          {!isChoosing && (
            <div className="row">
              {canShare && existing && button("New link…", "grow", openForm)}
              {button("Review in the library", "quiet grow", () => openLibrary(`video/${earlier.id}`))}
            </div>
          )}
        </>
      )}
      {isUnsure && (
        <div className="row wrap">
          <p className="muted small">
            Reelpass cannot tell whether the {noun} has changed since it was sent.
          </p>
          {!existing &&
            button("Link to the copy sent earlier", "quiet small", () =>
              run(() => sharing.linkTo(newest, quickInput)),
            )}
          {canAddVersion && versionButton("quiet small")}
          {canAddVersion && earlierComments.field}
        </div>
      )}
    </section>
  );
}
