import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { traitsOf } from "@reelpass/shared/kinds";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { CopyResult } from "@reelpass/ui/links/copy-link.tsx";
import { useEarlierCommentsOffer } from "@reelpass/ui/links/earlier-comments-offer.tsx";
import { useLinkStart } from "@reelpass/ui/links/use-link-start.ts";
import { ReviewMarks } from "@reelpass/ui/videos/review-marks.tsx";
import { TransferStatus } from "@reelpass/ui/videos/transfer-status.tsx";
import { useHasComments } from "@reelpass/ui/videos/use-review-status.ts";
import { useServerNow, useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { Fragment, lazy, Suspense, useEffect, useState } from "react";
import type { StreamChoice } from "../../capture/match-streams.ts";
import { EVERY_SITE } from "../../sources/site-pattern.ts";
import { CardHeading } from "./card-heading.tsx";
import { CardLinks } from "./card-links.tsx";
import { findLinkToCopy, findProtectedLink, guardsOf } from "./existing-links.ts";
import { type Found, recordingOf } from "./found.ts";
import { NewLinkForm } from "./new-link-form.tsx";
import { openLibrary } from "./open-library.ts";
import { SourceNote } from "./source-note.tsx";
import { SoundSelect, StreamPicker } from "./stream-choices.tsx";
import { useCardLinks } from "./use-card-links.ts";
import { looksChanged, useFailedIds, usePreviousShares } from "./use-previous-shares.ts";
import { useSharing } from "./use-sharing.ts";
import { VersionNote } from "./version-note.tsx";
import { VideoTitle } from "./video-title.tsx";

// Most popups show no comments, and should not wait for the code that draws them.
const OpenComments = lazy(() => import("./open-comments.tsx"));

interface CardProps {
  found: Found;
  /** Whether this is the page's only video. */
  isAlone: boolean;
  /** Whether the sender has to choose between this video and another. */
  isInDoubt: boolean;
  sharesAtOnce: boolean;
  /** Called when the sender picks another audio track. */
  onChange(found: Found): void;
  onPickStream(stream: StreamChoice): void;
}

/** A quick share happens once, even if its card is drawn again for another team. */
let hasQuickShared = false;

export function VideoCard({ found, isAlone, isInDoubt, sharesAtOnce, onChange, onPickStream }: CardProps) {
  const { session, canEdit } = useWorkspace();
  const previousShares = usePreviousShares(found, isAlone);
  const { copies, earlier, versions, related, stacks } = previousShares;
  const failedIds = useFailedIds(found);
  const [newest] = copies;
  const sharing = useSharing(found, previousShares);
  const { source, title, sourceError, bytes, outcome, hasSent } = sharing;
  const now = useServerNow();
  const { summary, needs } = useLinkStart();
  const hasComments = useHasComments(versions.map(({ id }) => id));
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
  const model = findProtectedLink(stacks, now);
  const quickInput = { ...QUICK_SHARE, protectLike: model?.id };
  const isPasswordLost = Boolean(model?.value.password) && !serverSupports(session, "protectLike");
  const needed = isPasswordLost ? "a password" : needs;
  const { links, leadsWithLink } = useCardLinks(related, {
    mayLead: usableIds.length > 0,
    existing,
    isInUse: isBusy || isChoosing || outcome !== undefined,
  });

  const runIfSourceWorks = (work: () => unknown, origins?: string[]) =>
    run(async () => (await sharing.resolveSourceError(origins)) && work());
  const quickShare = async () => (needed ? setIsChoosing(true) : sharing.makeLink(quickInput));
  const button = (label: string, className: string, onClick: () => unknown, icon?: "link") => (
    <Button className={className} icon={icon} disabled={isBusy} onClick={onClick}>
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
    if (existing) {
      void run(() => sharing.copyLink(existing));
    } else if (!needsClick) {
      void run(quickShare);
    }
  });

  const inherited = model ? `, and keeps the earlier link's ${guardsOf(model)}` : "";
  const startWords = needed ? `needs ${needed}` : summary + inherited;
  const openForm = () => runIfSourceWorks(() => setIsChoosing(true));
  // The key keeps an open comment open when this moves up or down the card.
  const alreadyShared = (
    <Fragment key="already-shared">
      {links.length > 0 && (
        <CardLinks links={links} primaryId={leadsWithLink && !isChoosing ? existing?.id : undefined} />
      )}
      {earlier && hasComments && (
        <Suspense>
          <OpenComments key={earlier.id} video={earlier} versions={versions} found={found} />
        </Suspense>
      )}
    </Fragment>
  );

  return (
    <section className="popup-card stack" aria-label={title}>
      <CardHeading
        found={found}
        copy={newest}
        needsPicture={isInDoubt}
        version={
          versions.length > 1 && !hasChanged ? versions.findIndex(({ id }) => id === newest?.id) + 1 : 0
        }
      >
        <VideoTitle
          title={title}
          onChange={canShare ? (next) => run(() => sharing.rename(next)) : undefined}
        />
        {canShare && !leadsWithLink && !existing && !offersVersion && !isChoosing && !outcome && (
          <p className="muted small">The link {startWords}</p>
        )}
        {earlier && button("Review", "quiet popup-review", () => openLibrary(`video/${earlier.id}`))}
      </CardHeading>
      {earlier && <ReviewMarks videoId={earlier.id} />}
      {leadsWithLink && alreadyShared}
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
      {canShare && !isChoosing && existing && (
        <div className="row">
          {!leadsWithLink &&
            button("Copy again", "primary grow", () => run(() => sharing.copyLink(existing)), "link")}
          {button("New link…", leadsWithLink ? "quiet" : "", openForm)}
        </div>
      )}
      {canShare && !isChoosing && !existing && (
        <div className="row">
          {leadsWithLink && <p className="grow muted small">A new link {startWords}</p>}
          {button(
            offersVersion ? `${verb} as a separate ${noun}` : verb,
            leadsWithLink ? "" : offersVersion ? "grow" : "primary grow",
            () => runIfSourceWorks(quickShare),
            leadsWithLink || offersVersion ? undefined : "link",
          )}
          {button("Options", "", openForm)}
        </div>
      )}
      {sourceError?.recovery.origins &&
        !existing &&
        !session.wasOfferedAllSites &&
        button("Allow on all sites, and never be asked again", "quiet small", () =>
          runIfSourceWorks(quickShare, [EVERY_SITE]),
        )}
      {offersVersion && model && !isChoosing && (
        <p className="muted small">
          A separate {noun}'s link {startWords}
        </p>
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
      {!leadsWithLink && alreadyShared}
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
