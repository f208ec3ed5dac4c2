import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { type ReactNode, useEffect, useLayoutEffect, useMemo } from "react";
import { IconButton } from "../kit/button.tsx";
import { words } from "../messages/words.ts";
import { ChangeStrip } from "../player/change-strip.tsx";
import { type Clock, createClock } from "../player/clock.ts";
import { Controls } from "../player/controls.tsx";
import { PlayChanges } from "../player/play-changes.tsx";
import { createTransport, transportShortcuts } from "../player/transport.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { useShortcuts } from "../player/use-shortcuts.ts";
import { useTimeFormat } from "../player/use-time-format.ts";
import { alignAlong, hasCommonShots } from "./alignment.ts";
import { ByTimeNote, OrderMenu } from "./order-menu.tsx";
import type { Pair, SideIndex } from "./pair.ts";
import { partsAlong } from "./parts-along.ts";
import { type Layout, Pictures } from "./pictures.tsx";
import type { Commenting } from "./use-comment-box.tsx";
import { useCommenting } from "./use-commenting.tsx";
import type { OpenPair } from "./use-pair.ts";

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

interface PlayerProps extends OpenPair {
  numbers: readonly [number, number];
  newer: SideIndex;
  /** From the older version to the newer. Undefined until the server has answered. */
  map: CutMap | undefined;
  layout: Layout;
  isByTime: boolean;
  isGuest: boolean | undefined;
  commenting: Commenting | undefined;
  /** The page's version, which takes the comments. */
  target: { videoId: string; version: number };
  /** The menu that chooses whose sound is heard. */
  sound: ReactNode;
  onByTime(isByTime: boolean): void;
  onDraw(): void;
}

export function ComparePlayer(props: PlayerProps) {
  const { sides, pair, numbers, newer, layout, isByTime, isGuest, onByTime } = props;
  const map = props.map && hasCommonShots(props.map) ? props.map : undefined;
  const courses = useMemo(() => {
    const courseOf = (known: CutMap, side: SideIndex) => ({
      alignment: alignAlong(known, side === newer ? "to" : "from"),
      middleOf: createClock(sides[side].video).target,
    });
    return map && ([courseOf(map, 0), courseOf(map, 1)] as const);
  }, [map, newer, sides]);
  const followed = isByTime ? undefined : courses;
  useLayoutEffect(() => pair.setCourses(followed), [pair, followed]);
  const pairLead = useMediaValue(pair, () => pair.lead);
  const lead = followed && pairLead;
  const clock = useMemo(() => {
    if (lead !== undefined) {
      return createClock(sides[lead].video);
    }
    // A step is one frame of the faster of the two, so that no frame of either is skipped.
    const [faster] = sides.toSorted(
      (first, second) => (second.video.frameRate ?? 0) - (first.video.frameRate ?? 0),
    );
    const longest = Math.max(...sides.map(({ video }) => video.duration ?? 0));
    return createClock({ ...faster?.video, duration: longest });
  }, [sides, lead]);
  const parts = useMemo(
    () => map && lead !== undefined && partsAlong(map, lead === newer ? "to" : "from"),
    [map, lead, newer],
  );
  const duration = useMediaValue(pair, () => pair.duration);
  const format = useTimeFormat(clock, isGuest);
  const transport = useMemo(() => createTransport(pair, clock), [pair, clock]);
  const isPaused = useMediaValue(pair, () => pair.paused);
  useEffect(() => transport.endRewind, [transport]);
  useShortcuts(transportShortcuts(transport));
  const { box, overlayOf } = useCommenting({
    ...props,
    isTimecode: format.isTimecode,
    pairTransport: transport,
  });
  return (
    <>
      <div className="player dark compare-player">
        <Pictures {...{ sides, pair, layout, numbers, newer, map, overlayOf }} />
        <div className="compare-timeline">
          <SeekBar pair={pair} clock={format.clock} onSeek={transport.skipTo} />
          {parts && (
            <ChangeStrip
              parts={parts}
              duration={duration}
              since={Math.min(...numbers)}
              onSeek={transport.skipTo}
            >
              <PlayChanges key={lead} media={pair} {...{ clock, transport, parts, duration }} />
            </ChangeStrip>
          )}
        </div>
        <div className="row wrap compare-order">
          {courses ? (
            <OrderMenu {...{ pair, numbers, newer, lead, courses, onByTime }} />
          ) : (
            <ByTimeNote map={props.map} />
          )}
        </div>
        <Controls
          media={pair}
          format={format}
          transport={transport}
          volume={props.sound}
          play={
            <IconButton
              icon={isPaused ? "play" : "pause"}
              label={isPaused ? words.player.play : words.player.pause}
              onClick={transport.toggle}
            />
          }
        />
      </div>
      {box}
    </>
  );
}
