import { type CSSProperties, type PointerEvent, type ReactNode, useState } from "react";
import type { Playable } from "../playable.ts";
import { useMediaValue } from "../use-media-value.ts";
import "./page-strip.css";

/** With more pages than this, their dividers would fill the strip. */
const MOST_DIVIDED = 60;

/** A document's pages in a line, for the pointer only: the keyboard has the page field. Its child marks comments. */
export function PageStrip({ media, children }: { media: Playable; children?: ReactNode }) {
  const count = media.duration + 1;
  const index = useMediaValue(media, () => media.currentTime);
  // The page turns on release, so that a drag does not have the server draw every page on its way.
  const [pointed, setPointed] = useState<number>();
  function pageAt({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.max(0, Math.min(count - 1, Math.floor((count * (clientX - left)) / width)));
  }
  return (
    <div className="player-timeline page-timeline" style={{ "--count": count } as CSSProperties}>
      {children}
      <div
        className={count > MOST_DIVIDED ? "page-strip" : "page-strip is-divided"}
        style={{ "--index": index } as CSSProperties}
        aria-hidden
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => setPointed(pageAt(event))}
        onPointerLeave={() => setPointed(undefined)}
        onPointerUp={(event) =>
          event.currentTarget.hasPointerCapture(event.pointerId) &&
          Object.assign(media, { currentTime: pageAt(event) })
        }
      >
        {pointed !== undefined && (
          <div className="timeline-preview" style={{ "--share": (pointed + 0.5) / count } as CSSProperties}>
            <span className="small">{pointed + 1}</span>
          </div>
        )}
      </div>
    </div>
  );
}
