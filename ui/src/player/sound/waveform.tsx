import { type CSSProperties, type PointerEvent, useCallback, useMemo, useState } from "react";
import { words } from "../../messages/words.ts";
import type { Clock } from "../clock.ts";
import type { Playable } from "../playable.ts";
import { useMediaValue } from "../use-media-value.ts";
import { barsOf } from "./bars.ts";

/** In pixels, from one bar to the next. */
const BAR_PITCH = 3;
const SILENCE = new Uint8Array();

/** Draws each bar one unit wide, about the middle of a box that is 200 high. */
function pathOf(bars: number[]): string {
  return bars
    .map((bar) => Math.max(0.5, bar * 100))
    .map((half, index) => `M${index + 0.5} ${(100 - half).toFixed(1)}v${(2 * half).toFixed(1)}`)
    .join("");
}

interface WaveformProps {
  media: Playable;
  clock: Clock;
  /** A flat line stands in until they have loaded. */
  peaks: Uint8Array | undefined;
  onSeek(seconds: number): void;
}

/** A sound's waveform, which is also its seek bar. The page's own keys move it. */
export function Waveform({ media, clock, peaks = SILENCE, onSeek }: WaveformProps) {
  const duration = useMediaValue(media, () => (Number.isFinite(media.duration) ? media.duration : 0));
  const now = useMediaValue(media, () => media.currentTime);
  const [pointed, setPointed] = useState<number>();
  const [count, setCount] = useState(0);
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setCount(Math.round(element.offsetWidth / BAR_PITCH)));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const path = useMemo(() => pathOf(barsOf(peaks, count)), [peaks, count]);

  function follow({ clientX, currentTarget, pointerId }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = Math.max(0, Math.min(1, (clientX - left) / width));
    setPointed(share);
    if (currentTarget.hasPointerCapture(pointerId)) {
      onSeek(share * duration);
    }
  }

  function press(event: PointerEvent): void {
    if (event.button === 0) {
      event.currentTarget.setPointerCapture(event.pointerId);
      follow(event);
    }
  }

  const bars = (className: string) => (
    <svg className={className} viewBox={`0 0 ${count} 200`} preserveAspectRatio="none" aria-hidden="true">
      <path d={path} />
    </svg>
  );
  return (
    <div
      ref={measure}
      className="waveform"
      style={{ "--played": duration ? now / duration : 0 } as CSSProperties}
      role="slider"
      tabIndex={0}
      aria-label={words.player.seek}
      aria-valuemax={Math.ceil(duration)}
      aria-valuenow={Math.floor(now)}
      aria-valuetext={words.player.position(clock.label(now), clock.label(duration))}
      onPointerDown={press}
      onPointerMove={follow}
      onPointerLeave={() => setPointed(undefined)}
    >
      {bars("waveform-bars")}
      {bars("waveform-bars is-played")}
      {pointed !== undefined && (
        <div className="timeline-preview" style={{ "--share": pointed } as CSSProperties}>
          <span className="timecode small">{clock.label(pointed * duration)}</span>
        </div>
      )}
    </div>
  );
}
