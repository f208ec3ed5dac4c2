import type { SharedVideo } from "@reelpass/shared/api";
import { withAddresses } from "@reelpass/shared/playback";
import { comparableWith } from "@reelpass/ui/compare/comparable.ts";
import { Compare } from "@reelpass/ui/compare/compare.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { MediaStatus } from "@reelpass/ui/player/media-status.tsx";
import { NO_FILTER } from "@reelpass/ui/review/list/comment-filter.ts";
import { Review } from "@reelpass/ui/review/review.tsx";
import { SharedPicture } from "@reelpass/ui/together/shared-picture.tsx";
import { useIsInSession } from "@reelpass/ui/together/use-together.ts";
import { useCallback, useMemo, useState } from "react";
import { onThisHost } from "../server-url.ts";
import type { Access } from "./access.ts";
import { usePageTitle } from "./byline.tsx";
import { compareLoaders } from "./compare-loaders.ts";
import { FinishReview } from "./finish-review.tsx";
import { guestRequests } from "./guest.ts";
import { GuestName, guestName, NameDialog } from "./guest-name.tsx";
import { GuestTogetherBar } from "./guest-together.tsx";
import { CommentsClosed } from "./interruption.tsx";
import { language, pageWords } from "./messages/page-words.ts";
import { OutboxNotices } from "./outbox-notices.tsx";
import type { Replacement } from "./read-screen.ts";
import type { Stage } from "./stage.ts";
import { useGuidance } from "./use-guidance.tsx";
import { useLiveReview } from "./use-live-review.ts";
import { useWithWaiting } from "./use-outbox.ts";
import { usePlayingNotice, useProgressReports } from "./use-progress-reports.ts";
import { draftKeyOf, useReviewer } from "./use-reviewer.ts";
import { WatchBar } from "./watch-bar.tsx";
import "./watch-screen.css";

interface WatchScreenProps {
  video: SharedVideo;
  replacement?: Replacement;
  token: string;
  grantToken: string;
  stage: Stage;
  access: Access;
}

export function WatchScreen({ video, replacement, token, grantToken, stage, access }: WatchScreenProps) {
  const { videoId, title, comments, versions, version, newestVideoId } = video;
  const { notices } = pageWords;
  /** The versions that there were when Compare was chosen. */
  const [compared, setCompared] = useState<SharedVideo["versions"]>();
  const comparable = comparableWith(video.kind, versions);
  const isComparing = compared !== undefined && comparable.length > 1;
  const hasLostVersion = compared?.some((each) => versions.every((other) => other.videoId !== each.videoId));
  const [couldComment, setCouldComment] = useState(false);
  if (comments === "on" && !couldComment) {
    setCouldComment(true);
  }
  const [hasNameField, setHasNameField] = useState(!guestName());
  const [isNaming, setIsNaming] = useState(false);
  const askForName = useCallback(() => setIsNaming(true), []);
  /** Part of the review's key, so that its comment box reads its draft again. */
  const [draftChanges, setDraftChanges] = useState(0);
  const [filter, setFilter] = useState(NO_FILTER);
  const newer =
    replacement ?? versions.find((other) => other.videoId === newestVideoId && other.version > version);
  const source = stage.source();
  const playback = useMemo(() => withAddresses(video, onThisHost), [video]);
  const ask = useMemo(
    () => guestRequests(grantToken, videoId, access.refresh),
    [grantToken, videoId, access],
  );
  const { videos, changes, hasEarlier, ...live } = useLiveReview(access, ask, grantToken, video);
  const threads = useWithWaiting(token, video, live.threads);
  const reviewer = useReviewer({ ...live, video, token, replacedBy: replacement?.version, askForName });
  useProgressReports(source, ask, comments === "on");
  usePlayingNotice(source?.media, ask);
  usePageTitle(title);
  const canReview = comments === "on" && !replacement;
  const [isFinishing, setIsFinishing] = useState(false);
  if (isFinishing && !canReview) {
    setIsFinishing(false);
  }
  const guidance = useGuidance({
    ...{ token, video, threads, hasEarlier, isReplaced: !!replacement },
    ...{ media: source?.media, canAnswer: canReview, isNewest: !newer, onFinish: finish },
  });
  const isInSession = useIsInSession();
  const loaders = useMemo(() => compareLoaders(grantToken), [grantToken]);

  function closeCompare(seconds: number | undefined): void {
    if (source && seconds !== undefined) {
      source.media.currentTime = seconds;
    }
    setCompared(undefined);
  }

  function compare(): void {
    source?.media.pause();
    setCompared(versions);
  }

  function finish(): void {
    source?.media.pause();
    setIsFinishing(true);
  }

  function reopenCommentBox(): void {
    stage.reopenEmbed();
    setDraftChanges((count) => count + 1);
  }

  /** A dialog may have taken the guest's name. */
  function afterDialog(): void {
    setIsNaming(false);
    setIsFinishing(false);
    setHasNameField(!guestName());
  }

  const otherVersions = versions
    .map((each) => ({
      version: each.version,
      draftKey: draftKeyOf(token, { ...video, videoId: each.videoId }),
      open: () => access.goTo(each.videoId),
    }))
    .filter(({ draftKey }) => draftKey !== reviewer.draftKey);
  const reviewKey = `${language} ${draftChanges}`;
  const audienceNote = pageWords.intro.readers;
  const nameField = comments === "on" && hasNameField && !threads?.some(({ isMine }) => isMine) && (
    <GuestName />
  );
  return (
    <main className="watch-page fills-visible-area">
      <WatchBar
        access={access}
        ask={ask}
        video={video}
        videos={videos}
        review={{
          threads,
          filter,
          playback,
          loadStreamPlayer: stage.loadStreamPlayer,
          loadStill: reviewer.loadStill,
        }}
        isComparing={isComparing}
        isReplaced={!!replacement}
        changes={changes?.map}
        onWalk={isComparing ? undefined : guidance.startWalk}
        onCompare={compare}
        onChangeName={askForName}
      >
        {canReview && !isComparing && (
          <FinishReview
            ask={ask}
            video={video}
            reviewer={reviewer}
            token={token}
            draftKeys={[reviewer, ...otherVersions].map(({ draftKey }) => draftKey)}
            isOpen={isFinishing}
            isPrimary={!guidance.leads && !isInSession}
            onOpen={finish}
            onDraftSent={reopenCommentBox}
            onFinished={guidance.end}
            onClose={afterDialog}
          >
            {guidance.tally}
          </FinishReview>
        )}
      </WatchBar>
      <GuestTogetherBar
        player={isComparing ? undefined : { ...video, media: source?.media }}
        closeDetour={isComparing ? () => setCompared(undefined) : guidance.leaveWalk}
      />
      {isNaming && <NameDialog onClose={afterDialog} />}
      {newer && !isComparing && (
        <div className="notice row" role="status">
          <p className="grow">{notices.newer}</p>
          <Button onClick={() => access.goTo(newer.videoId)}>{notices.watchVersion(newer.version)}</Button>
        </div>
      )}
      {hasLostVersion && (
        <div className="notice row" role="status">
          <p className="grow">{notices.lostVersion}</p>
          <Button onClick={() => setCompared(isComparing ? versions : undefined)}>{pageWords.dismiss}</Button>
        </div>
      )}
      {couldComment && comments !== "on" && <CommentsClosed onDismiss={() => setCouldComment(false)} />}
      <OutboxNotices
        token={token}
        video={video}
        draftKey={canReview ? reviewer.draftKey : undefined}
        onDraftChanged={reopenCommentBox}
      />
      {isComparing ? (
        <Compare
          key={reviewKey}
          isGuest
          kind={video.kind}
          versions={comparable}
          videoId={videoId}
          startAt={source?.media.currentTime ?? 0}
          {...loaders}
          commenting={
            comments === "off" ? undefined : { reviewer, threads, audienceNote, children: nameField }
          }
          loadStreamPlayer={stage.loadStreamPlayer}
          onClose={closeCompare}
        />
      ) : (
        <SharedPicture videoId={videoId}>
          <Review
            key={reviewKey}
            isGuest
            kind={video.kind}
            video={video}
            playback={playback}
            source={source}
            placeholder={<MediaStatus media={video} />}
            reviewer={comments === "off" ? undefined : reviewer}
            threads={threads}
            filter={filter}
            onFilter={setFilter}
            stillName={video.downloadUrl ? title : undefined}
            otherVersions={otherVersions}
            audienceNote={audienceNote}
            changes={changes}
            {...guidance.review}
          >
            {nameField}
          </Review>
        </SharedPicture>
      )}
    </main>
  );
}
