import type { Thread } from "@reelpass/shared/comments";
import { memo, useMemo } from "react";
import { Avatar } from "../../kit/avatar.tsx";
import { Button } from "../../kit/button.tsx";
import { words } from "../../messages/words.ts";
import { positionOf } from "../../player/pager.ts";
import type { Playable } from "../../player/playable.ts";
import { useMediaValue } from "../../player/use-media-value.ts";
import { useElementSize } from "../context/use-element-size.ts";
import { hasTime } from "../rounds/places.ts";
import { clusterMarkers } from "./cluster-markers.ts";
import "./markers.css";

/** The width of a marker's target, in pixels. */
const markerWidth = () => (matchMedia("(pointer: coarse)").matches ? 44 : 26);

interface MarkersProps {
  media: Playable;
  threads: Thread[];
  selectedId: string | undefined;
  onSelect(thread: Thread): void;
}

/**
 * Marks comments above the timeline, for the pointer only: the keyboard reaches the same times through the list.
 * Each press on a cluster goes to its next comment.
 */
export const Markers = memo(function Markers({ media, threads, selectedId, onSelect }: MarkersProps) {
  const duration = useMediaValue(media, () => (Number.isFinite(media.duration) ? media.duration : 0));
  const [width, ref] = useElementSize("offsetWidth");
  const target = markerWidth();
  const clusters = useMemo(() => {
    const timed = threads
      .filter(hasTime)
      .map((thread) => ({ ...thread, timestampSeconds: positionOf(thread) }));
    return duration && width ? clusterMarkers(timed, duration, (duration * target) / width) : [];
  }, [threads, duration, width, target]);
  const percent = (seconds: number) => 100 * Math.min(1, seconds / duration);
  return (
    <div ref={ref} className="markers" aria-hidden="true">
      {clusters.map((cluster) => {
        const [first] = cluster;
        const index = cluster.findIndex(({ id }) => id === selectedId);
        const { timestampSeconds: start, endSeconds: end } = cluster[index] ?? first;
        const isAlone = cluster.length === 1;
        return (
          <span key={first.id}>
            {end !== null && (
              <span
                className="marker-range"
                style={{ left: `${percent(start)}%`, right: `${100 - percent(end)}%` }}
              />
            )}
            <Button
              tabIndex={-1}
              data-done={cluster.every(({ resolved }) => resolved)}
              data-selected={index >= 0}
              title={
                isAlone
                  ? `${first.authorName}: ${first.text.slice(0, 100)}`
                  : words.comments.count(cluster.length)
              }
              style={{ left: `${percent(first.timestampSeconds)}%`, width: target }}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onSelect(cluster[index + 1] ?? first)}
            >
              {isAlone ? (
                <Avatar name={first.authorName} />
              ) : (
                <span
                  className="avatar marker-count"
                  data-initial={cluster.length > 99 ? "99+" : cluster.length}
                />
              )}
            </Button>
          </span>
        );
      })}
    </div>
  );
});
