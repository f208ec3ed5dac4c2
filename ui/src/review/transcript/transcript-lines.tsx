import type { Cue } from "@reelpass/shared/cues";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useEffect, useRef } from "react";
import { Button } from "../../kit/button.tsx";
import { MarkedText } from "../../kit/marked-text.tsx";
import { words } from "../../messages/words.ts";
import type { Clock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";
import { directionOf } from "../../player/text-direction.ts";
import type { Transport } from "../../player/transport.ts";
import { useMediaValue } from "../../player/use-media-value.ts";
import { VirtualList } from "../../virtual-list.tsx";

/** How long the list stays where its reader has put it, before it follows the video again. */
const READING_TIME = 5000;

export interface TranscriptTarget {
  media: Playable;
  clock: Clock;
  transport: Transport;
}

interface TranscriptLinesProps extends TranscriptTarget {
  cues: Cue[];
  /** What is being searched for, in its searchable form. */
  wanted: string;
  language: string;
}

/** Draws only the lines in sight, since a feature film has thousands. */
export function TranscriptLines({ cues, wanted, language, media, clock, transport }: TranscriptLinesProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const touchedAt = useRef(0);
  const list = useVirtualizer({
    count: cues.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 52,
    getItemKey: useCallback((index: number) => `${index} ${cues[index]?.start}`, [cues]),
    overscan: 8,
  });
  const current = useMediaValue(media, () => {
    const now = media.currentTime;
    const index = cues.findLastIndex(({ start }) => start <= now);
    return wanted && now >= (cues[index]?.end ?? 0) ? -1 : index;
  });
  useEffect(() => {
    if (!wanted && current >= 0 && Date.now() - touchedAt.current > READING_TIME) {
      list.scrollToIndex(current, { align: "center" });
    }
  }, [list, current, wanted]);
  useEffect(() => {
    touchedAt.current = 0;
    if (wanted) {
      list.scrollToOffset(0);
    }
  }, [list, wanted]);

  function onInteraction(): void {
    touchedAt.current = Date.now();
  }

  /** Returns a time at which the cue is visible. One that starts late in a frame first shows on the next. */
  const momentOf = ({ start }: Cue) => start + clock.frameSeconds / 2;

  return (
    <div
      ref={scroller}
      className="transcript-lines"
      onWheelCapture={onInteraction}
      onPointerDownCapture={onInteraction}
      onPointerMoveCapture={onInteraction}
      onKeyUpCapture={onInteraction}
    >
      <VirtualList label={words.transcript.title} list={list} items={cues}>
        {(cue, index) => (
          <Button aria-current={index === current} onClick={() => transport.skipTo(momentOf(cue))}>
            <span className="small transcript-time">{clock.label(momentOf(cue))}</span>
            <span className="grow transcript-text" lang={language} dir={directionOf(cue.text, language)}>
              <MarkedText text={cue.text} words={[wanted]} />
            </span>
          </Button>
        )}
      </VirtualList>
    </div>
  );
}
