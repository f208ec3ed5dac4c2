import type { MediaState } from "@reelpass/shared/api";
import type { Stroke, Thread } from "@reelpass/shared/comments";
import { formatCount } from "@reelpass/shared/format";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { type Clock, createClock } from "../player/clock.ts";
import type { OpenMedia, Playable } from "../player/playable.ts";
import { Player } from "../player/player.tsx";
import { createTransport } from "../player/transport.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { Composer } from "./composer.tsx";
import { DrawingLayer } from "./drawing-layer.tsx";
import { Markers } from "./markers.tsx";
import { ReviewContext, type Reviewer, type ShownComment } from "./review-context.ts";
import { ThreadList } from "./thread-list.tsx";
import { useDraft } from "./use-draft.ts";
import "./review.css";

const NO_THREADS: Thread[] = [];

interface ReviewProps {
  video: Partial<MediaState>;
  /** Absent while there is nothing to play; `placeholder` then says why. */
  source: OpenMedia | undefined;
  placeholder: ReactNode;
  /** Absent where comments are off. */
  reviewer: Reviewer | undefined;
  /** Absent while they load. */
  threads: Thread<ShownComment>[] | undefined;
  /** Shown above the comment box. */
  children?: ReactNode;
}

type Drawn = Pick<Thread, "timestampSeconds" | "endSeconds" | "drawing">;

/** Shows the first candidate's drawing whose frame or range is on screen. */
function Drawings({
  media,
  clock,
  candidates,
  ...layer
}: { media: Playable; clock: Clock; candidates: Drawn[] } & Omit<
  React.ComponentProps<typeof DrawingLayer>,
  "strokes"
>) {
  const index = useMediaValue(media, () => {
    const now = clock.pin(media.currentTime);
    const slack = clock.frameSeconds / 2;
    return candidates.findIndex(
      ({ timestampSeconds: start, endSeconds: end }) =>
        now >= clock.pin(start) - slack &&
        now <= clock.pin(end ?? start) + slack &&
        (media.paused || end !== null),
    );
  });
  return <DrawingLayer strokes={candidates[index]?.drawing ?? []} {...layer} />;
}

/** A player beside its threads, the same on the share page and in the library. */
export function Review({ video, source, placeholder, reviewer, threads, children }: ReviewProps) {
  const { frameRate = null, duration = null, width, height } = video;
  const clock = useMemo(() => createClock({ frameRate, duration }), [frameRate, duration]);
  const transport = useMemo(() => source && createTransport(source.media, clock), [source, clock]);
  const context = useMemo(() => reviewer && { ...reviewer, clock }, [reviewer, clock]);
  const drafting = useDraft(reviewer?.draftKey ?? "");
  const [tool, setTool] = useState<Stroke["tool"] | null>(null);
  const [selectedId, setSelectedId] = useState<string>();
  const shown = (reviewer && threads) ?? NO_THREADS;
  const { at, end, drawing } = drafting.draft;

  const select = useCallback(
    (thread: Thread) => {
      setSelectedId(thread.id);
      setTool(null);
      transport?.goTo(thread.timestampSeconds);
    },
    [transport],
  );
  const withDrawings = useMemo(
    () => [...shown.filter(({ id }) => id === selectedId), ...shown.filter((thread) => thread.drawing)],
    [shown, selectedId],
  );
  const isDrawing = at !== null && (tool !== null || drawing.length > 0);

  function addStroke(stroke: Stroke): void {
    transport?.goTo(at ?? 0);
    drafting.change({ drawing: [...drawing, stroke], at: at ?? 0 });
  }

  return (
    <div className="review">
      <div className="review-stage">
        {source && transport ? (
          <Player
            source={source}
            clock={clock}
            transport={transport}
            markers={<Markers media={source.media} threads={shown} onSelect={select} />}
            overlay={
              <Drawings
                media={source.media}
                clock={clock}
                candidates={
                  isDrawing
                    ? [{ timestampSeconds: at, endSeconds: end, drawing }, ...withDrawings]
                    : withDrawings
                }
                aspect={width && height ? width / height : 16 / 9}
                tool={at === null ? null : tool}
                onStroke={addStroke}
              />
            }
          />
        ) : (
          <div className="review-placeholder">{placeholder}</div>
        )}
      </div>
      {context && (
        <ReviewContext value={context}>
          <section className="review-side" aria-label="Comments">
            <div className="stack tight review-top">
              {children}
              {context.post ? (
                <Composer
                  {...drafting}
                  transport={transport}
                  tool={at === null ? null : tool}
                  onTool={setTool}
                  onPosted={setSelectedId}
                />
              ) : (
                <p className="muted">Comments are closed on this link.</p>
              )}
            </div>
            <h2 className="muted small review-count" aria-live="polite">
              {threads ? formatCount(threads.length, "thread") : "Loading comments…"}
            </h2>
            {threads?.length === 0 && context.post && (
              <p className="muted review-hint">
                Start typing to pin a note to the frame on show. Space plays, J, K and L shuttle, the arrow
                keys step a frame, and C starts a comment.
              </p>
            )}
            <ThreadList threads={shown} selectedId={selectedId} onSelect={select} />
          </section>
        </ReviewContext>
      )}
    </div>
  );
}
