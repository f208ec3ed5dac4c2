import { formatDuration } from "@reelpass/shared/format";
import { useMemo, useState } from "react";
import { recall, remember } from "../remember.ts";
import type { Clock } from "./clock.ts";

/** Holds the viewer's choice between `0:35` and timecode, and gives a clock that labels times that way. */
export function useTimeFormat(frameClock: Clock, isGuest = false) {
  const [chosen, setChosen] = useState(() => recall("timeFormat"));
  const isTimecode = frameClock.hasTimecode && (chosen ? chosen === "timecode" : !isGuest);
  return useMemo(
    () => ({
      clock: isTimecode || !frameClock.hasTimecode ? frameClock : { ...frameClock, label: formatDuration },
      isTimecode,
      showTimecode(isOn: boolean): void {
        const format = isOn ? "timecode" : "minutes";
        remember("timeFormat", format);
        setChosen(format);
      },
    }),
    [frameClock, isTimecode],
  );
}

export type TimeFormat = ReturnType<typeof useTimeFormat>;
