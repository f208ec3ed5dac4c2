import type { ReactNode } from "react";
import { Stage } from "../stage.tsx";
import type { ViewHandle } from "../use-view.ts";
import { toggleFullSize } from "../view.ts";

/** The stage of an image or a document, where the wheel and a double click zoom, since nothing plays. */
export function PageStage({ zooming, children }: { zooming: ViewHandle; children: ReactNode }) {
  return (
    <Stage
      zooming={zooming}
      zoomsOnWheel
      onDoubleClick={(anchor) => zooming.change((view, viewport) => toggleFullSize(view, viewport, anchor))}
    >
      {children}
    </Stage>
  );
}
