import type { Clock } from "../player/clock.ts";
import type { Playable } from "../player/playable.ts";
import type { Pair, SideIndex } from "./pair.ts";

/** Presents a pair as a player of one of its versions, in that version's own time, for the comment box. */
export function sideView(pair: Pair, side: SideIndex, clock: Clock, duration: number): Playable {
  return {
    duration,
    loop: false,
    get currentTime() {
      return pair.timeOf(side);
    },
    set currentTime(seconds) {
      // Staying on the same frame must not leave a shot that only the other version has.
      if (clock.pin(seconds) !== clock.pin(pair.timeOf(side))) {
        pair.seekSide(side, seconds);
      }
    },
    get playbackRate() {
      return pair.playbackRate;
    },
    set playbackRate(speed) {
      pair.playbackRate = speed;
    },
    get paused() {
      return pair.paused;
    },
    get seeking() {
      return pair.seeking;
    },
    play: () => pair.play(),
    pause: () => pair.pause(),
    addEventListener: pair.addEventListener.bind(pair),
    removeEventListener: pair.removeEventListener.bind(pair),
    dispatchEvent: pair.dispatchEvent.bind(pair),
  };
}
