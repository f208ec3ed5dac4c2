import type { Thread } from "@reelpass/shared/comments";
import { memo } from "react";
import { Button } from "../kit/button.tsx";
import type { Playable } from "../player/playable.ts";
import { useMediaValue } from "../player/use-media-value.ts";

/** The timeline has this many slots, and threads in the same slot share a marker. */
const SLOTS = 200;

interface MarkersProps {
  media: Playable;
  threads: Thread[];
  onSelect(thread: Thread): void;
}

/** Marks threads on the timeline, for the pointer only: the keyboard reaches the same times through the list. */
export const Markers = memo(function Markers({ media, threads, onSelect }: MarkersProps) {
  const duration = useMediaValue(media, () => media.duration || Number.POSITIVE_INFINITY);
  const percent = (seconds: number) => 100 * Math.min(1, seconds / duration);
  const placed = new Map(
    threads
      .toReversed()
      .map((thread) => [Math.round((percent(thread.timestampSeconds) * SLOTS) / 100), thread]),
  );
  return (
    <div className="markers" aria-hidden="true">
      {Number.isFinite(duration) &&
        [...placed.values()].map((thread) => {
          const left = percent(thread.timestampSeconds);
          return (
            <Button
              key={thread.id}
              tabIndex={-1}
              className={thread.resolved ? "is-resolved" : undefined}
              title={`${thread.authorName}: ${thread.text.slice(0, 100)}`}
              style={{
                left: `${left}%`,
                width: `calc(10px + ${percent(thread.endSeconds ?? thread.timestampSeconds) - left}%)`,
              }}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onSelect(thread)}
            />
          );
        })}
    </div>
  );
});
