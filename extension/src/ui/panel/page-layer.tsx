import type { Stroke } from "@reelpass/shared/comments";
import type { Playable } from "@reelpass/ui/player/playable.ts";
import type { DrawingLayerProps } from "@reelpass/ui/review/drawing/drawing-layer.tsx";
import { KeyboardDrawing } from "@reelpass/ui/review/drawing/keyboard-drawing.tsx";
import { extendStroke, type Point, pointsLeft } from "@reelpass/ui/review/drawing/strokes.ts";
import { useArrowCursor } from "@reelpass/ui/review/drawing/use-arrow-cursor.ts";
import { useStrokeColor } from "@reelpass/ui/review/drawing/use-stroke-color.ts";
import { useEffect, useEffectEvent, useState } from "react";
import { flushSync } from "react-dom";
import type { OverlayInput } from "../../capture/page/player-protocol.ts";
import type { PagePlayer } from "../../capture/page-player.ts";

/** Shows strokes over the page's player, and takes new ones from there. The keyboard draws from the panel. */
export function PageLayer({ media, strokes, pick, ...actions }: DrawingLayerProps & { media: Playable }) {
  const player = media as PagePlayer;
  const [current, setCurrent] = useState<Stroke>();
  const [isSandboxed, setIsSandboxed] = useState(false);
  const cursor = useArrowCursor();
  const color = useStrokeColor();
  if (current && current.tool !== pick?.tool) {
    setCurrent(undefined);
  }

  function start(point: Point): void {
    setCurrent(pick ? { tool: pick.tool, points: [point], ...(color !== "yellow" && { color }) } : undefined);
  }

  const onInput = useEffectEvent((input: OverlayInput) => {
    if (input.type === "sandboxed") {
      setIsSandboxed(true);
    }
    if (input.type !== "pointer") {
      return;
    }
    const extended = current && extendStroke(current, input.point, strokes);
    if (input.phase === "down" && pointsLeft(strokes) >= 2) {
      // The keyboard drops its stroke when it loses the focus, so that must come before this one starts.
      (document.activeElement as HTMLElement | null)?.blur();
      start(input.point);
    } else if (input.phase === "move") {
      setCurrent(extended);
    } else {
      setCurrent(undefined);
      if (extended && extended.points.length > 1) {
        actions.onStroke(extended);
      }
    }
  });
  // Messages can arrive faster than React renders, and each builds on the one before.
  useEffect(() => player.onInput((input) => flushSync(() => onInput(input))), [player]);

  const overlay = {
    strokes: current ? [...strokes, current] : strokes,
    isDrawing: pick !== null,
    cursor: pick?.isByKeyboard ? cursor.point : undefined,
  };
  useEffect(() => player.showOverlay(overlay), [player, JSON.stringify(overlay)]);

  return (
    pick && (
      <>
        {isSandboxed && (
          <p className="notice small" role="status">
            This player's frame is sandboxed, so only the keyboard can draw on it. Press D here to start.
          </p>
        )}
        <KeyboardDrawing
          {...{ pick, strokes, current, cursor, ...actions }}
          onCurrent={setCurrent}
          onStart={start}
        />
      </>
    )
  );
}
