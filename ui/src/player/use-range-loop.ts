import { useEffect, useState } from "react";
import type { Clock } from "./clock.ts";
import { loopRange, type Range } from "./loop-range.ts";
import type { Playable } from "./playable.ts";
import type { Transport } from "./transport.ts";

/** Loops `range` on request, until it is turned off or the range changes. Undefined while there is no range. */
export function useRangeLoop(media: Playable, clock: Clock, transport: Transport, range: Range | undefined) {
  const [looped, setLooped] = useState<Range>();
  if (looped && (looped.start !== range?.start || looped.end !== range.end)) {
    setLooped(undefined);
  }
  useEffect(
    () => looped && loopRange(media, clock, looped, () => setLooped(undefined)),
    [media, clock, looped],
  );

  return (
    range && {
      label: `${clock.label(range.start)} – ${clock.label(range.end)}`,
      isOn: looped !== undefined,
      turn(isOn: boolean): void {
        setLooped(isOn ? range : undefined);
        if (isOn) {
          transport.goTo(range.start);
          transport.toggle();
        }
      },
    }
  );
}

export type RangeLoop = ReturnType<typeof useRangeLoop>;
