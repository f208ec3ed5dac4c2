import type { MediaState, Playback } from "@reelpass/shared/api";
import type { Stroke, Thread } from "@reelpass/shared/comments";
import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { createClock } from "../player/clock.ts";
import type { OpenMedia } from "../player/playable.ts";
import { Player } from "../player/player.tsx";
import { createTransport } from "../player/transport.ts";
import { UploadProgress } from "../player/upload-progress.tsx";
import { useCaptions } from "../player/use-captions.ts";
import { Composer } from "./composer.tsx";
import { Drawings } from "./drawings.tsx";
import { Markers } from "./markers.tsx";
import { ReviewContext, type Reviewer, type ShownComment } from "./review-context.ts";
import { SidePanel } from "./side-panel.tsx";
import type { ToolPick } from "./strokes.ts";
import { ThreadList } from "./thread-list.tsx";
import { Transcript } from "./transcript.tsx";
import { useDraft } from "./use-draft.ts";
import { useVisibleArea } from "./use-visible-area.ts";
import "./review.css";

const NO_THREADS: Thread[] = [];

interface ReviewProps {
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
  /** A comment to open at its frame, as when a notification is clicked. */
  commentId?: string;
  /** The moment to open at, in seconds. A later change seeks there. */
  startAt?: number;
  /** A guest's times start as `0:35`, and a member's as timecode. */
  isGuest?: boolean;
  /** Says who will read a comment. Shown with the comment box. */
  audienceNote?: ReactNode;
  /** Shown above the comments, and scrolls with them. */
  intro?: ReactNode;
  /** Shown above the comment box. */
  children?: ReactNode;
}

/** A player beside its threads and its transcript, the same on the share page and in the library. */
export function Review({
  video,
  playback,
  source,
  placeholder,
  reviewer,
  threads,
  commentId,
  startAt,
  audienceNote,
  intro,
  children,
}: ReviewProps) {
  useVisibleArea();
  const { frameRate, duration, startTimecode, width, height, soundNote } = video;
  const clock = useMemo(
    () => createClock({ frameRate, duration, startTimecode }),
    [frameRate, duration, startTimecode],
  );
  const [isInUse, setIsInUse] = useState(false);
  const transport = useMemo(
    () => source && createTransport(source.media, clock, () => setIsInUse(true)),
    [source, clock],
  );
  const context = useMemo(() => reviewer && { ...reviewer, clock }, [reviewer, clock]);
  const drafting = useDraft(reviewer?.draftKey ?? "");
  const textarea = useRef<HTMLTextAreaElement>(null);
  const [lastPick, setPick] = useState<ToolPick | null>(null);
  const [selectedId, setSelectedId] = useState<string>();
  const [isTranscriptOpen, setIsTranscriptOpen] = useState(false);
  const captions = useCaptions(playback?.captions ?? [], isTranscriptOpen || !reviewer);
  const shown = (reviewer && threads) ?? NO_THREADS;
  const { at, end, drawing } = drafting.draft;
  const pick = at === null || !reviewer?.post ? null : lastPick;

  const reveal = useCallback((id: string) => {
    setSelectedId(id);
    setPick(null);
    setIsTranscriptOpen(false);
  }, []);
  const select = useCallback(
    (thread: Thread) => {
      reveal(thread.id);
      transport?.goTo(thread.timestampSeconds);
    },
    [reveal, transport],
  );
  useEffect(() => {
    if (startAt !== undefined) {
      transport?.goTo(startAt);
    }
  }, [startAt, transport]);
  const asked =
    commentId && shown.find((thread) => [thread, ...thread.replies].some(({ id }) => id === commentId));
  const { id: askedId, timestampSeconds: askedTime = 0 } = asked || {};
  useEffect(() => {
    if (askedId) {
      reveal(askedId);
      transport?.goTo(askedTime);
    }
  }, [askedId, askedTime, reveal, transport]);

  const withDrawings = useMemo(
    () => [...shown.filter(({ id }) => id === selectedId), ...shown.filter((thread) => thread.drawing)],
    [shown, selectedId],
  );
  const isDrawing = at !== null && (pick !== null || drawing.length > 0);

  function addStroke(stroke: Stroke): void {
    transport?.goTo(at ?? 0);
    drafting.change({ drawing: [...drawing, stroke], at: at ?? 0 });
  }

  function finishDrawing(): void {
    setPick(null);
    textarea.current?.focus();
  }

  const player = source && transport && (
    <Player
      source={source}
      playback={playback}
      captions={captions}
      clock={clock}
      transport={transport}
      isInUse={isInUse || isDrawing}
      markers={<Markers media={source.media} threads={shown} onSelect={select} />}
      overlay={
        <Drawings
          media={source.media}
          clock={clock}
          candidates={
            isDrawing ? [{ timestampSeconds: at, endSeconds: end, drawing }, ...withDrawings] : withDrawings
          }
          aspect={width && height ? width / height : 16 / 9}
          pick={pick}
          onStroke={addStroke}
          onUndo={() => drafting.change({ drawing: drawing.slice(0, -1) })}
          onDone={finishDrawing}
        />
      }
    />
  );
  const comments = reviewer && {
    top: (
      <>
        {intro}
        {children}
        {audienceNote}
        {reviewer.post ? (
          <Composer
            {...drafting}
            textarea={textarea}
            canDraw={source !== undefined && !source.mustStayUncovered}
            transport={transport}
            pick={pick}
            onPick={setPick}
            onPosted={reveal}
          />
        ) : (
          <p className="muted">Comments are closed on this link.</p>
        )}
      </>
    ),
    count: threads?.length,
    list: (
      <>
        {threads?.length === 0 && reviewer.post && (
          <p className="muted review-hint">
            Start typing to pin a note to the frame on show. Space plays, J, K and L shuttle, the arrow keys
            step a frame, C starts a comment, and D draws.
          </p>
        )}
        <ThreadList threads={shown} selectedId={selectedId} onSelect={select} />
      </>
    ),
  };

  return (
    <div className="review">
      <div className="review-stage">
        <div className="review-screen">
          {player ?? <div className="review-placeholder">{placeholder}</div>}
        </div>
        {source && video.status === "uploading" && <UploadProgress media={source.media} video={video} />}
        {soundNote && (
          <p className="notice review-note" role="note">
            {soundNote}
          </p>
        )}
      </div>
      <ReviewContext value={context}>
        <SidePanel
          comments={comments}
          transcript={
            captions &&
            source &&
            transport && (
              <Transcript captions={captions} media={source.media} clock={clock} transport={transport} />
            )
          }
          isTranscriptOpen={isTranscriptOpen}
          onTranscriptOpen={setIsTranscriptOpen}
        />
      </ReviewContext>
    </div>
  );
}
