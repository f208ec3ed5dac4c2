import type { Thread } from "@reelpass/shared/comments";
import { formatDuration } from "@reelpass/shared/format";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { words } from "../messages/words.ts";
import { createClock } from "../player/clock.ts";
import { createTransport, type Transport } from "../player/transport.ts";
import { useMediaValue } from "../player/use-media-value.ts";

import { Composer } from "../review/composer/composer.tsx";
import { ReviewDrawings } from "../review/composer/review-drawings.tsx";
import { useComposer } from "../review/composer/use-composer.ts";
import { ReviewContext, type Reviewer } from "../review/context/review-context.ts";
import type { SideIndex } from "./pair.ts";
import { aspectOf } from "./pictures.tsx";
import { sideView } from "./side-view.ts";
import type { OpenPair } from "./use-pair.ts";

const NO_THREADS: Thread[] = [];

/** What the page gives `Review` for its comment box. */
export interface Commenting {
  /** Absent where comments are off. */
  reviewer: Reviewer | undefined;
  threads: Thread[] | undefined;
  audienceNote?: ReactNode;
  /** Shown above the comment box. */
  children?: ReactNode;
}

interface CommentingNeeds extends OpenPair {
  commenting: Commenting | undefined;
  /** The page's version, which takes the comments. */
  target: { videoId: string; version: number };
  isGuest: boolean | undefined;
  isTimecode: boolean;
  pairTransport: Transport;
  onDraw(): void;
}

/** Gives the comment box for the page's version, and the drawing layer for its side. Drafts are the page's own. */
export function useCommenting(needs: CommentingNeeds) {
  const { sides, pair, commenting, target, isGuest, isTimecode, pairTransport, onDraw } = needs;
  const { reviewer, threads = NO_THREADS, audienceNote, children } = commenting ?? {};
  const side: SideIndex = sides[1].videoId === target.videoId ? 1 : 0;
  const { video, videoId } = sides[side];
  const frameClock = useMemo(() => createClock(video), [video]);
  const media = useMemo(
    () => sideView(pair, side, frameClock, video.duration ?? Number.NaN),
    [pair, side, frameClock, video],
  );
  const transport = useMemo(
    () => createTransport(media, frameClock, pairTransport.pause),
    [media, frameClock, pairTransport],
  );
  const clock = useMemo(
    () => (isTimecode ? frameClock : { ...frameClock, label: formatDuration }),
    [frameClock, isTimecode],
  );
  const context = useMemo(
    () => reviewer && { ...reviewer, clock, isGuest, audienceNote },
    [reviewer, clock, isGuest, audienceNote],
  );
  const composer = useComposer(reviewer?.draftKey ?? "", media, frameClock, video.duration);
  const textarea = useRef<HTMLTextAreaElement>(null);
  const [hasPosted, setHasPosted] = useState(false);
  if (hasPosted && composer.draft.at !== null) {
    setHasPosted(false);
  }
  const isBlank = useMediaValue(pair, () => side !== pair.lead && pair.stretch.rate === 0);
  useEffect(() => void (composer.pick && onDraw()), [composer.pick, onDraw]);

  const { goesOn, addedTo, showToComment } = words.versions;
  if (!reviewer?.post) {
    return { box: undefined, overlayOf: () => undefined };
  }
  if (videoId !== target.videoId) {
    const box = <p className="muted small compare-comment compare-target">{showToComment(target.version)}</p>;
    return { box, overlayOf: () => undefined };
  }
  const box = (
    <div className="compare-comment">
      <ReviewContext value={context}>
        <Composer
          {...{ composer, textarea, threads, transport, media }}
          canDraw={!isBlank}
          onPosted={() => setHasPosted(true)}
        >
          {children}
          <p className={`muted small ${hasPosted ? "" : "compare-goes-on"}`} role="status">
            {(hasPosted ? addedTo : goesOn)(target.version)}
          </p>
        </Composer>
      </ReviewContext>
    </div>
  );
  const drawings = !isBlank && (
    <ReviewDrawings
      {...{ media, transport, clock, composer }}
      aspect={aspectOf(sides[side])}
      threads={NO_THREADS}
      selected={undefined}
      onDone={() => textarea.current?.focus()}
    />
  );
  return { box, overlayOf: (index: SideIndex) => index === side && drawings };
}
