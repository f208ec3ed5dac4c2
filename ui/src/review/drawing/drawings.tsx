import type { Thread } from "@reelpass/shared/comments";
import { type ComponentType, useContext, useEffect, useRef, useState } from "react";
import type { Clock } from "../../player/clock.ts";
import { positionOf } from "../../player/pager.ts";
import type { Playable } from "../../player/playable.ts";
import { StageContext } from "../../player/stage-context.ts";
import { useMediaValue } from "../../player/use-media-value.ts";
import { useShortcuts } from "../../player/use-shortcuts.ts";
import { DrawingLayer, type DrawingLayerProps } from "./drawing-layer.tsx";
import { KeyboardPin } from "./keyboard-pin.tsx";
import { spotOf } from "./strokes.ts";

type Drawn = Pick<Thread, "timestampSeconds" | "endSeconds" | "page" | "drawing">;

interface DrawingsProps extends Omit<DrawingLayerProps, "strokes"> {
  media: Playable;
  clock: Clock;
  candidates: Drawn[];
  selected?: Thread;
  /** Rises each time that a thread is chosen, even the same one again. */
  revealCount?: number;
  /** Replaces the layer, for a picture that is not in this document. Such a picture takes no pins. */
  Layer?: ComponentType<DrawingLayerProps & { media: Playable }>;
}

/** Pans a zoomed picture to a comment's pin, or else to its first stroke, once each time that it is selected. */
function useReveal(selected: Thread | undefined, revealCount: number | undefined): void {
  const { reveal } = useContext(StageContext);
  const revealed = useRef<string>(undefined);
  const request = `${selected?.id} ${revealCount}`;
  useEffect(() => {
    const point = spotOf(selected?.drawing);
    if (point && request !== revealed.current) {
      reveal?.(point);
    }
    revealed.current = request;
  });
}

/** Shows the first candidate's drawing whose frame or range is on screen. `onPin` is absent where nobody can comment. */
export function Drawings({
  media,
  clock,
  candidates,
  selected,
  revealCount,
  onPin,
  Layer,
  ...layer
}: DrawingsProps) {
  useReveal(selected, revealCount);
  const index = useMediaValue(media, () => {
    const now = clock.pin(media.currentTime);
    const slack = clock.frameSeconds / 2;
    return candidates.findIndex(
      (drawn) =>
        now >= clock.pin(positionOf(drawn)) - slack &&
        now <= clock.pin(drawn.endSeconds ?? positionOf(drawn)) + slack &&
        (media.paused || drawn.endSeconds !== null),
    );
  });
  // An embed has its own controls under the picture, which need the clicks.
  const pinsOnClick = useMediaValue(
    media,
    () => media.paused && (media instanceof HTMLVideoElement || !clock.traits.hasTime),
  );
  const [isAiming, setIsAiming] = useState(false);

  function aim(): void {
    media.pause();
    setIsAiming(true);
  }
  useShortcuts(onPin && !Layer ? { p: aim } : {});

  const strokes = candidates[index]?.drawing ?? [];
  if (Layer) {
    return <Layer media={media} strokes={strokes} {...layer} />;
  }
  return (
    <>
      <DrawingLayer strokes={strokes} onPin={pinsOnClick ? onPin : undefined} {...layer} />
      {isAiming && onPin && (
        <KeyboardPin aspect={layer.aspect} onPin={onPin} onClose={() => setIsAiming(false)} />
      )}
    </>
  );
}
