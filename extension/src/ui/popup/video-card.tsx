import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { traitsOf } from "@reelpass/shared/kinds";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { CopyResult } from "@reelpass/ui/links/copy-link.tsx";
import { useEarlierCommentsOffer } from "@reelpass/ui/links/earlier-comments-offer.tsx";
import { LinkForm } from "@reelpass/ui/links/link-form.tsx";
import { useLinkStart } from "@reelpass/ui/links/use-link-start.ts";
import { ReviewMarks } from "@reelpass/ui/videos/review-marks.tsx";
import { TransferStatus } from "@reelpass/ui/videos/transfer-status.tsx";
import { useHasComments } from "@reelpass/ui/videos/use-review-status.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { Fragment, lazy, Suspense, useEffect, useState } from "react";
import type { StreamChoice } from "../../capture/match-streams.ts";
import { EVERY_SITE } from "../../sources/site-pattern.ts";
import { CardHeading } from "./card-heading.tsx";
import { CardLinks } from "./card-links.tsx";
import { type Found, recordingOf } from "./found.ts";
import { openLibrary } from "./open-library.ts";
import { SourceNote } from "./source-note.tsx";
import { SoundSelect, StreamPicker } from "./stream-choices.tsx";
import { useCardLinks } from "./use-card-links.ts";
import { looksChanged, usePreviousShares } from "./use-previous-shares.ts";
import { useSharing } from "./use-sharing.ts";
import { VersionNote } from "./version-note.tsx";
import { VideoTitle } from "./video-title.tsx";

// Most popups show no comments, and should not wait for the code that draws them.
const OpenComments = lazy(() => import("./open-comments.tsx"));

interface CardProps {
  found: Found;
  /** Whether this is the page's only video. */
  isAlone: boolean;
  sharesAtOnce: boolean;
  /** Called when the sender picks another audio track. */
  onChange(found: Found): void;
  onPickStream(stream: StreamChoice): void;
}

/** A quick share happens once, even if its card is drawn again for another team. */
let hasQuickShared = false;

export function VideoCard({ found, isAlone, sharesAtOnce, onChange, onPickStream }: CardProps) {
  const { session, canEdit } = useWorkspace();
  const previousShares = usePreviousShares(found, isAlone);
  const { copies, earlier, versions, related } = previousShares;
  const [newest] = copies;
  const sharing = useSharing(found, previousShares);
  const { source, title, sourceError, bytes, outcome, hasSent } = sharing;
  const { summary, needs } = useLinkStart();
  const hasComments = useHasComments(versions.map(({ id }) => id));
  const earlierComments = useEarlierCommentsOffer(canEdit ? earlier : undefined);
  const [isChoosing, setIsChoosing] = useState(false);
  const { run, isBusy, error } = useAction();
  const canShare = canEdit && source !== null;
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
  const isSame =
    !hasChanged &&
    newest?.facts.media?.status !== "failed" &&
    (source?.kind === "embed" || Boolean(newest?.value.contentKey));
  const { links, leadsWithLink, openLinkId } = useCardLinks(related, {
    mayLead: isSame && !sharesAtOnce,
    isInUse: isBusy || isChoosing || outcome !== undefined,
  });

  const runIfSourceWorks = (work: () => unknown, origins?: string[]) =>
    run(async () => (await sharing.resolveSourceError(origins)) && work());
  const quickShare = async () => (needs ? setIsChoosing(true) : sharing.makeLink(QUICK_SHARE));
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
  useEffect(() => void performance.mark("ready to share"), []);
  useEffect(() => {
    // Only a click can request a permission, so after a source error the card waits for one.
    if (sharesAtOnce && canShare && sourceError !== undefined && !hasQuickShared) {
      hasQuickShared = true;
      void (!isRecorded && !sourceError && run(quickShare));
    }
  });

  const startWords = needs ? `needs ${needs}` : summary;
  // The key keeps an open comment open when this moves up or down the card.
  const alreadyShared = (
    <Fragment key="already-shared">
      {links.length > 0 && (
        <CardLinks links={links} primaryId={leadsWithLink && !isChoosing ? openLinkId : undefined} />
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
        version={
          versions.length > 1 && !hasChanged ? versions.findIndex(({ id }) => id === newest?.id) + 1 : 0
        }
      >
        <VideoTitle
          title={title}
          onChange={canShare ? (next) => run(() => sharing.rename(next)) : undefined}
        />
        {canShare && !leadsWithLink && !offersVersion && !isChoosing && !outcome && (
          <p className="muted small">The link {startWords}</p>
        )}
        {earlier && button("Review", "quiet popup-review", () => openLibrary(`video/${earlier.id}`))}
      </CardHeading>
      {earlier && <ReviewMarks videoId={earlier.id} />}
      {leadsWithLink && alreadyShared}
      {canShare && found.source?.kind === "recording" && !hasSent && Boolean(found.streams?.length) && (
        <StreamPicker streams={found.streams ?? []} onPick={onPickStream} />
      )}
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
        <LinkForm
          isEmbed={source.kind === "embed"}
          action="Create link"
          onSubmit={(input) => sharing.makeLink(input).then(() => setIsChoosing(false))}
          onCancel={() => setIsChoosing(false)}
        />
      )}
      {canShare && !isChoosing && (
        <div className="row">
          {leadsWithLink && <p className="grow muted small">A new link {startWords}</p>}
          {button(
            offersVersion ? `${verb} as a separate ${noun}` : verb,
            leadsWithLink ? "" : offersVersion ? "grow" : "primary grow",
            () => runIfSourceWorks(quickShare),
            leadsWithLink || offersVersion ? undefined : "link",
          )}
          {button("Options", "", () => runIfSourceWorks(() => setIsChoosing(true)))}
        </div>
      )}
      {sourceError?.recovery.origins &&
        !session.wasOfferedAllSites &&
        button("Allow on all sites, and never be asked again", "quiet small", () =>
          runIfSourceWorks(quickShare, [EVERY_SITE]),
        )}
      {error}
      {outcome && (
        <CopyResult
          outcome={outcome}
          hasRow={links[0] !== undefined && outcome.url.endsWith(links[0].value.token)}
        />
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
          {button("Link to the copy sent earlier", "quiet small", () =>
            run(() => sharing.linkTo(newest, QUICK_SHARE)),
          )}
          {canAddVersion && versionButton("quiet small")}
          {canAddVersion && earlierComments.field}
        </div>
      )}
    </section>
  );
}
