import type { MediaState } from "@reelpass/shared/api";
import { type CSSProperties, useCallback, useEffect, useMemo, useState } from "react";
import { IconButton } from "../kit/button.tsx";
import { words } from "../messages/words.ts";
import { type Clock, createClock } from "../player/clock.ts";
import { Controls } from "../player/controls.tsx";
import { createTransport, transportShortcuts } from "../player/transport.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { useShortcuts } from "../player/use-shortcuts.ts";
import { useTimeFormat } from "../player/use-time-format.ts";
import { Watermark } from "../player/watermark.tsx";
import type { Pair } from "./pair.ts";

export interface Side {
  label: string;
  video: Partial<MediaState>;
  element: HTMLVideoElement;
}

function Picture({ side: { label, element } }: { side: Side }) {
  const adopt = useCallback(
    (holder: HTMLElement | null) => {
      holder?.prepend(element);
      return () => element.remove();
    },
    [element],
  );
  return (
    <figure ref={adopt}>
      <figcaption className="tag">{label}</figcaption>
    </figure>
  );
}

function SeekBar({ pair, clock, onSeek }: { pair: Pair; clock: Clock; onSeek(seconds: number): void }) {
  const time = useMediaValue(pair, () => pair.currentTime);
  const duration = useMediaValue(pair, () => pair.duration || 0);
  return (
    <input
      type="range"
      aria-label={words.player.seek}
      aria-valuetext={clock.label(time)}
      max={duration}
      step={clock.frameSeconds}
      value={clock.pin(time)}
      onChange={({ target }) => onSeek(Number(target.value))}
      // Space and the other keys go back to the player.
      onPointerUp={({ currentTarget }) => currentTarget.blur()}
    />
  );
}

interface PlayerProps {
  sides: readonly [Side, Side];
  pair: Pair;
  isWipe: boolean;
  isGuest?: boolean;
}

export function ComparePlayer({ sides, pair, isWipe, isGuest }: PlayerProps) {
  const [wipe, setWipe] = useState(50);
  // A step is one frame of the faster of the two, so that no frame of either is skipped.
  const clock = useMemo(() => {
    const [faster] = sides.toSorted(
      (first, second) => (second.video.frameRate ?? 0) - (first.video.frameRate ?? 0),
    );
    return createClock({
      ...faster?.video,
      duration: pair.duration,
    });
  }, [sides, pair]);
  const format = useTimeFormat(clock, isGuest);
  const transport = useMemo(() => createTransport(pair, clock), [pair, clock]);
  const isPaused = useMediaValue(pair, () => pair.paused);
  const isWaiting = useMediaValue(pair, () => pair.isWaiting);
  useEffect(() => transport.endRewind, [transport]);
  useShortcuts(transportShortcuts(transport));
  return (
    <div className="player dark compare-player">
      <div
        className={`compare-pictures ${isWipe ? "is-wipe" : ""}`}
        style={{ "--wipe": `${wipe}%` } as CSSProperties}
      >
        <Picture side={sides[0]} />
        <Picture side={sides[1]} />
        <Watermark videos={sides.map(({ element }) => element)} />
        {isWipe && (
          <input
            type="range"
            aria-label={words.versions.wipe}
            value={wipe}
            step={0.5}
            onChange={({ target }) => setWipe(Number(target.value))}
          />
        )}
        {isWaiting && <progress aria-label={words.player.loading} />}
      </div>
      <div className="row compare-timeline">
        <SeekBar pair={pair} clock={format.clock} onSeek={transport.skipTo} />
      </div>
      <Controls
        media={pair}
        format={format}
        transport={transport}
        play={
          <IconButton
            icon={isPaused ? "play" : "pause"}
            label={isPaused ? words.player.play : words.player.pause}
            onClick={transport.toggle}
          />
        }
      />
    </div>
  );
}
