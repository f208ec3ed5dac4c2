import type { Thread } from "@reelpass/shared/comments";
import { memo } from "react";
import { Avatar } from "../../kit/avatar.tsx";
import { Button } from "../../kit/button.tsx";
import { spotOf } from "../drawing/strokes.ts";
import "./spot-markers.css";

interface SpotMarkersProps {
  threads: Thread[];
  onSelect(thread: Thread): void;
}

/** Marks the open comments on a page, for the pointer only: the keyboard reaches them through the list. */
export const SpotMarkers = memo(function SpotMarkers({ threads, onSelect }: SpotMarkersProps) {
  return (
    <div className="on-picture spot-markers" aria-hidden="true">
      {threads.map((thread) => {
        const spot = !thread.resolved && spotOf(thread.drawing);
        return (
          spot && (
            <Button
              key={thread.id}
              tabIndex={-1}
              title={`${thread.authorName}: ${thread.text.slice(0, 100)}`}
              style={{ left: `${spot[0] * 100}%`, top: `${spot[1] * 100}%` }}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onSelect(thread)}
            >
              <Avatar name={thread.authorName} />
            </Button>
          )
        );
      })}
    </div>
  );
});
