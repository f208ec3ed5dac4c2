import type { Stroke } from "@reelpass/shared/comments";
import { useState } from "react";
import { words } from "../../messages/words.ts";
import { KeySurface } from "./key-surface.tsx";
import { pinAt } from "./strokes.ts";
import { StrokesPicture } from "./strokes-picture.tsx";
import { describePoint, useArrowCursor } from "./use-arrow-cursor.ts";

interface KeyboardPinProps {
  aspect: number;
  onPin(pin: Stroke): void;
  onClose(): void;
}

const takeFocus = (surface: HTMLElement | null) => surface?.focus();

/** A pin that the arrow keys move and Enter places. */
export function KeyboardPin({ aspect, onPin, onClose }: KeyboardPinProps) {
  const { point, handleKeys } = useArrowCursor();
  const [status, setStatus] = useState("");

  function place(): void {
    onClose();
    onPin(pinAt(point));
  }

  return (
    <>
      <StrokesPicture className="drawing-strokes on-picture" strokes={[pinAt(point)]} aspect={aspect} />
      <KeySurface
        ref={takeFocus}
        label={words.drawing.pinSurface}
        hint={words.drawing.keysToPin}
        status={status}
        cursor={point}
        onKeyDown={handleKeys({ Enter: place, " ": place, Escape: onClose }, (to) =>
          setStatus(describePoint(to)),
        )}
        onBlur={onClose}
      />
    </>
  );
}
