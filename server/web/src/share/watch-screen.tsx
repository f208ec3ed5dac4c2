import type { SharedVideo } from "@reelpass/shared/api";
import type { NewComment } from "@reelpass/shared/comments";
import { withAddresses } from "@reelpass/shared/playback";
import type { BodyAt, KnownPath } from "@reelpass/shared/routes/calls";
import type { Method } from "@reelpass/shared/routes/route-spec";
import { Compare } from "@reelpass/ui/compare/compare.tsx";
import { VersionSelect } from "@reelpass/ui/compare/version-select.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { MediaStatus } from "@reelpass/ui/player/media-status.tsx";
import { Review } from "@reelpass/ui/review/review.tsx";
import type { Reviewer } from "@reelpass/ui/review/review-context.ts";
import { useCallback, useMemo, useState } from "react";
import { BrandMark } from "../brand-mark.tsx";
import { ask as askServer, type ForwardedRequest, onThisHost } from "../server-url.ts";
import type { Access } from "./access.ts";
import { Byline, usePageTitle } from "./byline.tsx";
import { EmailSubscription } from "./email-subscription.tsx";
import { useGuestRequests } from "./guest.ts";
import { GuestName, requireGuestName } from "./guest-name.tsx";
import { CommentsClosed } from "./interruption.tsx";
import type { Replacement } from "./read-screen.ts";
import type { Stage } from "./stage.ts";
import { useLiveReview } from "./use-live-review.ts";
import { usePlayingNotice, useProgressReports } from "./use-progress-reports.ts";
import { VerdictButtons } from "./verdict-buttons.tsx";
import { CollectionLinks } from "./video-links.tsx";
import "./watch-screen.css";

/** Returns the key for drafts. Where a link shows one version at a time, a draft carries over to the next. */
function draftKeyOf(
  token: string,
  { showsAllVersions, collectionTitle, videoId, stackId }: SharedVideo,
): string {
  if (showsAllVersions) {
    return `${token}/${videoId}`;
  }
  return collectionTitle === null ? token : `${token}/${stackId}`;
}

interface WatchScreenProps {
  video: SharedVideo;
  replacement?: Replacement;
  token: string;
  grantToken: string;
  stage: Stage;
  access: Access;
}

export function WatchScreen({ video, replacement, token, grantToken, stage, access }: WatchScreenProps) {
  const { videoId, title, downloadUrl, comments, versions, version, newestVideoId } = video;
  /** The versions that there were when Compare was chosen. */
  const [compared, setCompared] = useState<SharedVideo["versions"]>();
  const isComparing = compared !== undefined && versions.length > 1;
  const hasLostVersion = compared?.some((each) => versions.every((other) => other.videoId !== each.videoId));
  const [couldComment, setCouldComment] = useState(false);
  if (comments === "on" && !couldComment) {
    setCouldComment(true);
  }
  const newer =
    replacement ?? versions.find((other) => other.videoId === newestVideoId && other.version > version);
  const draftKey = draftKeyOf(token, video);
  const namesVideo = video.showsAllVersions || video.collectionTitle !== null;
  const source = stage.source();
  const playback = useMemo(() => withAddresses(video, onThisHost), [video]);
  const ask = useGuestRequests(grantToken, videoId, access.refresh);
  const { threads, videos, catchUp, untilShown } = useLiveReview(access, ask, grantToken, video);
  useProgressReports(source?.media, ask, comments === "on");
  usePlayingNotice(source?.media, ask);
  usePageTitle(title);
  const loadVersion = useCallback(
    async (id: string) => {
      const other = await askServer("GET", `/grant/video?videoId=${id}`, { token: grantToken });
      return { video: other, playback: withAddresses(other, onThisHost) };
    },
    [grantToken],
  );
  const replacedBy = replacement?.version;

  const reviewer = useMemo((): Reviewer => {
    async function write<M extends Method, Path extends string>(
      method: M,
      path: KnownPath<M, Path, "/grant/comments">,
      body?: BodyAt<M, `/grant/comments${Path}`>,
    ): Promise<void> {
      if (replacedBy) {
        throw new Error(
          `Version ${replacedBy} has replaced this one. What you wrote is kept, to send on that version.`,
        );
      }
      await (ask as ForwardedRequest)(method, `/comments${path}`, body).then(catchUp);
    }
    function post(comment: NewComment & { id: string }): Promise<unknown> {
      const sending = write("POST", "", { ...comment, authorName: requireGuestName() });
      return untilShown?.(comment, sending) ?? sending;
    }
    return {
      draftKey,
      post: comments === "on" ? post : undefined,
      edit: ({ id }, edit) => write("PATCH", `/${id}`, edit as { text: string }),
      remove: ({ id }) => write("DELETE", `/${id}`),
      linkTo: (seconds) =>
        `${location.origin}${location.pathname}?${namesVideo ? `v=${videoId}&` : ""}t=${Number(seconds.toFixed(3))}`,
    };
  }, [ask, catchUp, untilShown, draftKey, comments, replacedBy, namesVideo, videoId]);

  function compare(): void {
    source?.media.pause();
    setCompared(versions);
  }

  return (
    <main className="watch">
      <header className="row wrap">
        <BrandMark />
        {video.collectionTitle !== null && <CollectionLinks access={access} video={video} videos={videos} />}
        <div className="grow watch-title">
          <h1 className="clip" dir="auto">
            {title}
          </h1>
          <Byline link={video} />
        </div>
        {versions.length === 1 && version > 1 && <span className="tag">Version {version}</span>}
        {versions.length > 1 && !isComparing && (
          <VersionSelect versions={versions} value={videoId} onChange={access.goTo} />
        )}
        {versions.length > 1 && !isComparing && !video.embed && <Button onClick={compare}>Compare</Button>}
        {video.offersMail && !replacement && !isComparing && (
          <EmailSubscription ask={ask} provenEmail={video.viewerEmail} />
        )}
        {downloadUrl && !replacement && !isComparing && (
          <a className="button" href={onThisHost(downloadUrl)} download>
            <Icon name="download" /> Download
          </a>
        )}
        {comments === "on" && !replacement && !isComparing && (
          <VerdictButtons ask={ask} isUploading={video.status === "uploading"} />
        )}
      </header>
      {newer && !isComparing && (
        <div className="notice row" role="status">
          <p className="grow">There is a newer version of this video.</p>
          <Button className="primary" onClick={() => access.goTo(newer.videoId)}>
            Watch version {newer.version}
          </Button>
        </div>
      )}
      {hasLostVersion && (
        <div className="notice row" role="status">
          <p className="grow">The sender removed a version while you were comparing.</p>
          <Button onClick={() => setCompared(isComparing ? versions : undefined)}>Dismiss</Button>
        </div>
      )}
      {couldComment && comments !== "on" && <CommentsClosed onDismiss={() => setCouldComment(false)} />}
      {isComparing ? (
        <Compare
          versions={versions}
          videoId={videoId}
          startAt={source?.media.currentTime ?? 0}
          load={loadVersion}
          loadStreamPlayer={stage.loadStreamPlayer}
          onClose={() => setCompared(undefined)}
        />
      ) : (
        <Review
          video={video}
          playback={playback}
          source={source}
          placeholder={<MediaStatus media={video} />}
          reviewer={comments === "off" ? undefined : reviewer}
          threads={threads}
        >
          {comments === "on" && <GuestName />}
        </Review>
      )}
    </main>
  );
}
