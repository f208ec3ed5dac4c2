import type { MediaState, Playback } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import type { Kind } from "@reelpass/shared/kinds";
import { type CSSProperties, type ReactNode, Suspense, useCallback, useMemo, useRef, useState } from "react";
import { useOverlayRoot } from "../kit/use-overlay-root.ts";
import { englishOr } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import { clockFor } from "../player/clock-for.ts";
import { isSameKind } from "../player/open-media.ts";
import type { OpenMedia } from "../player/playable.ts";
import type { Changes } from "../player/player-changes.tsx";
import { frameReader } from "../player/read-frame.ts";
import { createTransport, type Transport } from "../player/transport.ts";
import { UploadProgress } from "../player/upload-progress.tsx";
import { useCaptions } from "../player/use-captions.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { useTimeFormat } from "../player/use-time-format.ts";
import { Composer } from "./composer/composer.tsx";
import { DraftOnOtherVersion, type OtherVersion, StrandedDraft } from "./composer/drafts-elsewhere.tsx";
import { useComposer } from "./composer/use-composer.ts";
import { ReviewContext, type Reviewer, type ShownComment } from "./context/review-context.ts";
import type { CommentFilter } from "./list/comment-filter.ts";
import { SidePanel } from "./list/side-panel.tsx";
import { useSelection } from "./list/use-selection.ts";
import { ReviewPlayer } from "./review-player.tsx";
import { useLatePlace } from "./rounds/use-late-place.ts";
import { type Stage, stageOf } from "./stages/stages.ts";
import { Transcript } from "./transcript/transcript.tsx";
import { useVisibleArea } from "./use-visible-area.ts";
import "./review.css";

const NO_THREADS: Thread[] = [];

interface ReviewProps {
  /** A video by default. */
  kind?: Kind;
  /** Replaces the kind's own stage, where the picture is shown by something else. */
  stage?: Stage;
  video: Partial<MediaState>;
  /** The playback sources, with URLs that can be fetched as they are. */
  playback: Playback | undefined;
  /** Absent while there is nothing to play; `placeholder` then says why. */
  source: OpenMedia | undefined;
  placeholder: ReactNode;
  /** Absent where comments are off. */
  reviewer: Reviewer | undefined;
  /** Absent while they load. */
  threads: Thread<ShownComment>[] | undefined;
  /** Absent on a first version. */
  changes?: Changes;
  /** Kept by the page, whose report and exports obey it too. */
  filter: CommentFilter;
  onFilter(filter: CommentFilter): void;
  /** The title under which a still is saved. Absent where saving is not allowed. */
  stillName?: string;
  /** A comment to open at its frame, as when a notification is clicked. */
  commentId?: string;
  /** The moment to open at, in seconds. A later change seeks there. */
  startAt?: number;
  /** A guest's times start as `0:35`, and a member's as timecode. */
  isGuest?: boolean;
  /** The versions that keep drafts of their own. */
  otherVersions?: OtherVersion[];
  /** Tells a guest who will read a comment. Shown with the comment box. */
  audienceNote?: ReactNode;
  /** Shown above the comments, and scrolls with them. */
  intro?: ReactNode;
  /** Replaces the list and the comment box. `select` goes to a thread in the player. */
  panel?(player: { select(thread: Thread): void; selectedId?: string; transport?: Transport }): ReactNode;
  /** Shown above the comment box. */
  children?: ReactNode;
}

/** A player beside its comments and its transcript, the same on the share page and in the library. */
export function Review(props: ReviewProps) {
  const { kind, video, playback, reviewer, threads, commentId, startAt, isGuest, audienceNote, intro } =
    props;
  // A file counts as a video until the server has recognised it, and its player is then opened anew.
  const source = props.source && isSameKind(props.source, { kind }) ? props.source : undefined;
  const { frameRate, duration, startTimecode, soundNote } = video;
  const pages = playback?.pages;
  const pageIndex = useMediaValue(pages && source?.media, () => (pages && source?.media.currentTime) ?? 0);
  const { width, height } = pages?.[pageIndex] ?? video;
  const aspect = width && height ? width / height : 16 / 9;
  // On a phone the stage takes this shape, which must not change from page to page.
  const shape = pages?.[0] ? pages[0].width / pages[0].height : aspect;
  useVisibleArea();
  const frameClock = useMemo(
    () => clockFor(kind, { frameRate, duration, startTimecode }),
    [kind, frameRate, duration, startTimecode],
  );
  const format = useTimeFormat(frameClock, isGuest);
  const { clock } = format;
  const [isInUse, setIsInUse] = useState(false);
  const transport = useMemo(
    () => source && createTransport(source.media, frameClock, () => setIsInUse(true)),
    [source, frameClock],
  );
  const context = useMemo(
    () =>
      reviewer && {
        ...reviewer,
        ...{ clock, isGuest, audienceNote, aspect },
        pauseOnFrame: transport?.pauseOnFrame,
        readFrame: source && frameReader(source, clock, pages),
      },
    [reviewer, clock, isGuest, audienceNote, aspect, source, transport, pages],
  );
  const drafting = useComposer(
    reviewer?.draftKey ?? "",
    source?.media,
    frameClock,
    pages ? pages.length - 1 : duration,
  );
  const { dispatch } = drafting;
  /** The side panel's key, so that its rows look for their drafts again. */
  const [draftsMoved, setDraftsMoved] = useState(0);
  const textarea = useRef<HTMLTextAreaElement>(null);
  const [isTranscriptOpen, setIsTranscriptOpen] = useState(false);
  const captions = useCaptions(playback?.captions ?? [], isTranscriptOpen || !reviewer);
  const isFullScreen = useOverlayRoot().matches(".player");
  const shown = (reviewer && threads) ?? NO_THREADS;

  const onReveal = useCallback(() => {
    dispatch({ type: "picked", pick: null });
    setIsTranscriptOpen(false);
  }, [dispatch]);
  const { asked, selectedId, revealCount, reveal, select } = useSelection({
    threads: shown,
    transport,
    commentId,
    startAt,
    onReveal,
  });
  useLatePlace(asked, source?.media, frameClock);

  function startTyping(): void {
    dispatch({ type: "picked", pick: null });
    textarea.current?.focus();
  }

  function showMovedDraft(threadId?: string): void {
    if (threadId) {
      setDraftsMoved((count) => count + 1);
      reveal(threadId);
    } else {
      drafting.reopen();
      startTyping();
    }
  }

  const panel = reviewer && props.panel?.({ select, selectedId, transport });
  // In full screen only the player is drawn, so the composer moves into it.
  const composer = reviewer?.post && !panel && (
    <Composer
      composer={drafting}
      textarea={textarea}
      threads={shown}
      canDraw={clock.traits.hasPicture && source !== undefined && !source.mustStayUncovered}
      transport={transport}
      media={source?.media}
      onPosted={reveal}
    >
      <DraftOnOtherVersion versions={props.otherVersions ?? []} />
      {threads && <StrandedDraft threads={threads} onMoved={showMovedDraft} />}
      {props.children}
    </Composer>
  );
  const player = source && transport && (
    <ReviewPlayer
      {...{ source, playback, captions, format, transport, isInUse, aspect, reviewer, selectedId }}
      stage={props.stage ?? stageOf(kind)}
      revealCount={revealCount}
      size={width && height ? { width, height } : undefined}
      stillName={props.stillName}
      changes={props.changes}
      threads={shown}
      filter={props.filter}
      drafting={composer ? drafting : undefined}
      onSelect={select}
      onStartTyping={startTyping}
    >
      {isFullScreen && composer}
    </ReviewPlayer>
  );
  const transcript = captions && source && transport && (
    <Transcript captions={captions} media={source.media} clock={clock} transport={transport} />
  );

  return (
    <ReviewContext value={context}>
      <div className="review" style={{ "--picture-aspect": shape } as CSSProperties}>
        <div className="review-stage">
          <div className="review-screen">
            <Suspense
              fallback={
                <div className="review-placeholder">
                  <progress aria-label={words.player.loading} />
                </div>
              }
            >
              {player ?? <div className="review-placeholder">{props.placeholder}</div>}
            </Suspense>
          </div>
          {source && video.status === "uploading" && <UploadProgress media={source.media} video={video} />}
          {soundNote && (
            <p className="notice review-note" role="note">
              {englishOr(soundNote, words.status.noSound)}
            </p>
          )}
          {!reviewer && <div className="stack review-intro">{intro}</div>}
        </div>
        {panel ? (
          <section className="review-side has-panel" aria-label={words.comments.title}>
            {panel}
          </section>
        ) : reviewer ? (
          <SidePanel
            key={draftsMoved}
            revealCount={revealCount}
            threads={threads}
            filter={props.filter}
            onFilter={props.onFilter}
            media={source?.media}
            selectedId={selectedId}
            onSelect={select}
            intro={intro}
            transcript={transcript}
            isTranscriptOpen={isTranscriptOpen}
            onTranscriptOpen={setIsTranscriptOpen}
          >
            {composer ? (
              !isFullScreen && composer
            ) : (
              <p className="muted review-closed">{words.comments.closed}</p>
            )}
          </SidePanel>
        ) : (
          transcript && (
            <section className="review-side" aria-label={words.transcript.title}>
              {transcript}
            </section>
          )
        )}
      </div>
    </ReviewContext>
  );
}
