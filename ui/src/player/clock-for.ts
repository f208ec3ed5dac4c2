import type { MediaState } from "@reelpass/shared/api";
import { type Kind, traitsOf } from "@reelpass/shared/kinds";
import { words } from "../messages/words.ts";
import { type Clock, createClock } from "./clock.ts";

type Timing = Partial<Pick<MediaState, "frameRate" | "duration" | "startTimecode">>;

/** In seconds. Sound has no frames, and times closer than this count as one. */
const SOUND_STEP = 0.01;

/** Creates the clock that counts positions on a kind's stage: frames, exact seconds, or pages. */
export function clockFor(kind: Kind | undefined, timing: Timing): Clock {
  const traits = traitsOf(kind);
  if (traits.hasTime) {
    return traits.hasPicture ? createClock(timing) : { ...createClock({}), traits, frameSeconds: SOUND_STEP };
  }
  const pin = (index: number) => (traits.hasPages ? Math.max(0, Math.floor(index)) : 0);
  return {
    ...{ traits, hasTimecode: false, frameSeconds: 1, pin, target: pin },
    label: (index) => (traits.hasPages ? words.pages.name(pin(index) + 1) : ""),
  };
}
