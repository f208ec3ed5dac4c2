import type { SharedVideo, ShownVideo } from "@reelpass/shared/api";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { comparableWith } from "@reelpass/ui/compare/comparable.ts";
import { VersionSelect } from "@reelpass/ui/compare/version-select.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { MenuChoices, MenuItem, MenuSeparator } from "@reelpass/ui/kit/menu.tsx";
import type { ReactNode } from "react";
import { BrandMark } from "../brand-mark.tsx";
import type { Access } from "./access.ts";
import { Byline } from "./byline.tsx";
import { useEmailSubscription } from "./email-subscription.tsx";
import type { AskAsGuest } from "./guest.ts";
import { guestName } from "./guest-name.tsx";
import { type ReportedReview, useGuestReport } from "./guest-report.tsx";
import { pageWords } from "./messages/page-words.ts";
import { PageMenu } from "./page-menu.tsx";
import { describeChanges } from "./rounds/describe-changes.ts";
import { SendFiles } from "./send-files.tsx";
import { useDownloads } from "./use-downloads.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";
import { CollectionItems, CollectionLinks } from "./video-links.tsx";
import "./page-bar.css";

interface WatchBarProps {
  access: Access;
  ask: AskAsGuest;
  video: SharedVideo;
  /** The collection's videos, if the link is to one. */
  videos: ShownVideo[] | undefined;
  isComparing: boolean;
  /** The link has moved on, and this version may only be played to its end. */
  isReplaced: boolean;
  /** What the guest's report is made from. */
  review: ReportedReview;
  /** The map from the version before. Absent where the link does not show one. */
  changes: CutMap | undefined;
  /** Absent where there are no earlier comments to go through. */
  onWalk: (() => void) | undefined;
  onCompare(): void;
  onChangeName(): void;
  /** The primary action of a review. Where none is asked for, Download takes its place. */
  children: ReactNode;
}

export function WatchBar(props: WatchBarProps) {
  const { access, ask, video, videos, isComparing, isReplaced, onCompare, onChangeName, children } = props;
  const { videoId, version, versions } = video;
  const words = pageWords.bar;
  const isNarrow = useIsNarrow();
  const isCurrent = !isReplaced && !isComparing;
  const subscription = useEmailSubscription(ask, video.viewerEmail, video.offersMail && isCurrent);
  const report = useGuestReport(video, props.review);
  const hasVersions = versions.length > 1 && !isComparing;
  const canCompare = hasVersions && !video.embed && comparableWith(video.kind, versions).length > 1;
  const downloads = useDownloads(ask, video, isCurrent);
  const isInCollection = video.collectionTitle !== null;
  const changes = props.changes && !isComparing && describeChanges(props.changes, pageWords.round.changes);
  const round = changes && `${words.version(version)} · ${changes}`;
  const namesVersion = !round && (versions.length > 1 ? hasVersions && isNarrow : version > 1);
  return (
    <header className="row page-bar">
      {(!isNarrow || video.comments !== "on") && <BrandMark />}
      {isInCollection && (
        <CollectionLinks access={access} video={video} videos={videos} isNarrow={isNarrow} />
      )}
      <div className="page-title">
        <div className="row">
          <h1 className="clip" dir="auto">
            {video.title}
          </h1>
          {namesVersion && <span className="tag">{isNarrow ? `v${version}` : words.version(version)}</span>}
        </div>
        {round && isNarrow ? (
          <p className="muted small clip">{round}</p>
        ) : (
          <Byline link={video}>{round && <span>{round}</span>}</Byline>
        )}
      </div>
      {hasVersions && !isNarrow && (
        <VersionSelect versions={versions} value={videoId} onChange={access.goTo} />
      )}
      <div className="row page-actions">
        <SendFiles
          place="button"
          access={access}
          isAllowed={video.allowUploads}
          takesDrops={video.comments !== "on"}
        />
        {canCompare && !isNarrow && (
          <Button className="quiet" onClick={onCompare}>
            {words.compare}
          </Button>
        )}
        {downloads.button}
        {children}
        <PageMenu>
          {isInCollection && isNarrow && <CollectionItems access={access} video={video} videos={videos} />}
          {hasVersions && isNarrow && (
            <>
              <MenuChoices
                label={words.versions}
                options={versions.map((each) => [each.videoId, words.version(each.version)] as const)}
                value={videoId}
                onPick={access.goTo}
              />
              {canCompare && (
                <MenuItem icon="stack" onSelect={onCompare}>
                  {words.compare}
                </MenuItem>
              )}
              <MenuSeparator />
            </>
          )}
          {props.onWalk && (
            <MenuItem icon="check" onSelect={props.onWalk}>
              {pageWords.round.menu}
            </MenuItem>
          )}
          {downloads.items}
          {report.item}
          {subscription.item}
          {video.comments === "on" && <NameItem onSelect={onChangeName} />}
        </PageMenu>
      </div>
      {subscription.dialog}
      {downloads.dialog}
      {report.sheet}
    </header>
  );
}

/** A component of its own, so that it reads the name each time the menu opens. */
function NameItem({ onSelect }: { onSelect(): void }) {
  return (
    <MenuItem icon="person" onSelect={onSelect}>
      {guestName() ? pageWords.name.change : pageWords.name.add}
    </MenuItem>
  );
}
