import { type CSSProperties, type ReactNode, useRef } from "react";
import { StageContext } from "./stage-context.ts";
import { placeOf, useGestures } from "./use-gestures.ts";
import type { ViewHandle } from "./use-view.ts";
import { type Pair, pictureSize, reveal, stageOffset } from "./view.ts";

interface StageProps {
  zooming: ViewHandle;
  /** An embed takes its own clicks, and cannot be zoomed. */
  isEmbed?: boolean;
  zoomsOnWheel?: boolean;
  /** Called for a click that no layer has cancelled. */
  onClick?(): void;
  /** `anchor` is in pixels from the viewport's middle. */
  onDoubleClick?(anchor: Pair): void;
  children: ReactNode;
}

/** Holds the picture and its layers, and zooms and pans them together. */
export function Stage({ zooming, isEmbed, zoomsOnWheel, onClick, onDoubleClick, children }: StageProps) {
  const { view, viewport, change } = zooming;
  const stage = useRef<HTMLDivElement>(null);
  const { wasGesture, handlers } = useGestures(stage, zooming, zoomsOnWheel);
  const closesMenu = useRef(false);
  const [left, top] = stageOffset(view, viewport);
  const style = {
    "--aspect": viewport.aspect,
    "--zoom": view.zoom,
    "--picture-width": `${pictureSize(viewport, view.zoom).width}px`,
    "--stage-left": `${left}px`,
    "--stage-top": `${top}px`,
  };
  const pointing = {
    ...handlers,
    onPointerDownCapture() {
      closesMenu.current = document.querySelector("[role=menu]") !== null;
    },
    onClickCapture: (event: React.MouseEvent) =>
      (wasGesture() || closesMenu.current) && event.stopPropagation(),
    onClick: (event: React.MouseEvent) => event.defaultPrevented || onClick?.(),
    onDoubleClick: (event: React.MouseEvent) => onDoubleClick?.(placeOf(event, event.currentTarget)),
  };
  return (
    <div
      ref={isEmbed ? undefined : stage}
      className={`player-stage ${view.zoom > 1 ? "is-zoomed" : ""}`}
      style={style as CSSProperties}
      {...(!isEmbed && pointing)}
    >
      <StageContext value={{ view, reveal: (point) => change((now, within) => reveal(now, within, point)) }}>
        {children}
      </StageContext>
    </div>
  );
}
