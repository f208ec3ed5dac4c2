import type { SharedVideo } from "@reelpass/shared/api";
import type { Verdict } from "@reelpass/shared/comments";
import { withAddresses } from "@reelpass/shared/playback";
import { Icon } from "@reelpass/ui/icon.tsx";
import { MediaStatus } from "@reelpass/ui/player/media-status.tsx";
import { Review } from "@reelpass/ui/review/review.tsx";
import type { Reviewer } from "@reelpass/ui/review/review-context.ts";
import { useAction } from "@reelpass/ui/use-action.tsx";
import { useEffect, useId, useMemo } from "react";
import { onThisHost } from "../server-url.ts";
import type { Access } from "./access.ts";
import { type AskAsGuest, useGuestRequests, useVerdict } from "./guest.ts";
import { GuestName, requireGuestName } from "./guest-name.tsx";
import type { Stage } from "./stage.ts";
import { useLiveReview } from "./use-live-review.ts";
import { useProgressReports } from "./use-progress-reports.ts";
import "./watch-screen.css";

const endsAt = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function Byline({ video: { senderName, expiresAt } }: { video: SharedVideo }) {
  return (
    <p className="muted small watch-byline">
      {senderName && (
        <span className="clip">
          From <bdi>{senderName}</bdi>
        </span>
      )}
      {expiresAt !== null && (
        <span>
          Link ends <time dateTime={new Date(expiresAt).toISOString()}>{endsAt.format(expiresAt)}</time>
        </span>
      )}
    </p>
  );
}

function VerdictButtons({ ask, isUploading }: { ask: AskAsGuest; isUploading: boolean }) {
  const reasonId = useId();
  const { verdict, give } = useVerdict(ask);
  const { run, error } = useAction();
  const button = (choice: Verdict, label: string) => (
    <button
      type="button"
      aria-pressed={verdict === choice}
      disabled={isUploading}
      aria-describedby={isUploading ? reasonId : undefined}
      onClick={() => run(() => give(requireGuestName(), verdict === choice ? null : choice))}
    >
      {verdict === choice && <Icon name="check" />} {label}
    </button>
  );
  return (
    <>
      {error}
      {isUploading && (
        <p id={reasonId} className="muted small watch-reason">
          You can decide once the whole video has arrived.
        </p>
      )}
      {button("changesRequested", "Request changes")}
      {button("approved", "Approve")}
    </>
  );
}

interface WatchScreenProps {
  video: SharedVideo;
  token: string;
  grantToken: string;
  stage: Stage;
  access: Access;
}

export function WatchScreen({ video, token, grantToken, stage, access }: WatchScreenProps) {
  const { title, downloadUrl, comments } = video;
  const source = stage.source();
  const playback = useMemo(() => withAddresses(video, onThisHost), [video]);
  const ask = useGuestRequests(grantToken, access.refresh);
  const { threads, catchUp } = useLiveReview(access, ask, grantToken, video);
  useProgressReports(source?.media, ask);
  useEffect(() => {
    document.title = title;
    return () => {
      document.title = "Reelpass";
    };
  }, [title]);

  const reviewer = useMemo((): Reviewer => {
    const write = (method: string, path: string, body?: object) =>
      ask(method, `/comments${path}`, body).then(catchUp);
    return {
      draftKey: token,
      post:
        comments === "on"
          ? (comment) => write("POST", "", { ...comment, authorName: requireGuestName() })
          : undefined,
      edit: ({ id }, edit) => write("PATCH", `/${id}`, edit),
      remove: ({ id }) => write("DELETE", `/${id}`),
      linkTo: (seconds) => `${location.origin}${location.pathname}?t=${Number(seconds.toFixed(3))}`,
    };
  }, [ask, catchUp, token, comments]);

  return (
    <main className="watch">
      <header className="row wrap">
        <div className="grow watch-title">
          <h1 className="clip" dir="auto">
            {title}
          </h1>
          <Byline video={video} />
        </div>
        {downloadUrl && (
          <a className="button" href={onThisHost(downloadUrl)} download>
            <Icon name="download" /> Download
          </a>
        )}
        {comments === "on" && <VerdictButtons ask={ask} isUploading={video.status === "uploading"} />}
      </header>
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
    </main>
  );
}
