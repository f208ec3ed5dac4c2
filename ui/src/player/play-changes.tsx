import type { ChangedPart } from "@reelpass/shared/rounds/changed-parts";
import { useEffect, useState } from "react";
import { Button } from "../kit/button.tsx";
import { localNumber } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import type { Clock } from "./clock.ts";
import { planChanges, type Stretch } from "./plan-changes.ts";
import { playRanges } from "./play-ranges.ts";
import type { Playable } from "./playable.ts";
import type { Transport } from "./transport.ts";
import type { RangeLoop } from "./use-range-loop.ts";

interface PlayChangesProps {
  media: Playable;
  clock: Clock;
  transport: Transport;
  parts: ChangedPart[];
  duration: number;
  /** A range's loop and the changes take turns: starting one ends the other. */
  rangeLoop?: RangeLoop;
}

/** "Play only the changes", and its progress while it runs. */
export function PlayChanges({ media, clock, transport, parts, duration, rangeLoop }: PlayChangesProps) {
  const [run, setRun] = useState<{ media: Playable; clock: Clock; plan: Stretch[]; from: number }>();
  const [index, setIndex] = useState(0);
  if (run && (run.media !== media || rangeLoop?.isOn)) {
    setRun(undefined);
  }
  useEffect(
    () =>
      run &&
      playRanges(run.media, run.clock, run.plan, {
        from: run.from,
        onPart: setIndex,
        onEnd: () => setRun(undefined),
      }),
    [run],
  );

  function start(plan: Stretch[], from: number): void {
    rangeLoop?.turn(false);
    transport.endRewind();
    setIndex(from);
    setRun({ media, clock, plan, from });
  }

  const { changes } = words;
  // One button starts and stops, so that it keeps the focus.
  return (
    <span className={`row play-changes ${run ? "is-playing" : ""}`}>
      <span role="status">
        {run && changes.playing(localNumber(index + 1), localNumber(run.plan.length))}
      </span>
      {run && run.plan.length > 1 && (
        <Button className="quiet" onClick={() => start(run.plan, (index + 1) % run.plan.length)}>
          {changes.next}
        </Button>
      )}
      <Button
        className="quiet"
        onClick={() => {
          if (run) {
            setRun(undefined);
            transport.pause();
          } else {
            start(planChanges(parts, duration), 0);
          }
        }}
      >
        {run ? changes.stop : changes.play}
      </Button>
    </span>
  );
}
