// The presenter's side. Reads the player's state and never its commands, so whatever moves the player is shared, and
// a step is sent only once the player has taken it.

import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import { type Playhead, positionAt } from "@reelpass/shared/together/playhead";
import { SEEK_NUDGE } from "../../player/transport.ts";
import { isAdvancing, pausedOn, placeOf } from "./course.ts";
import { createDriftFilter } from "./drift-filter.ts";
import { precisionOf } from "./precision.ts";
import type { AttachedPlayer } from "./session.ts";
import { isElement, type PlayerStatus, watchPlayer } from "./watch-player.ts";

/** In seconds. Drift beyond this is a jump, and is published without waiting for more readings. */
const JUMP = 0.25;
/** How long a paused player is left between two seeks, in milliseconds, so that a scrub or a rewind is not disturbed. */
const SETTLE_AFTER = 200;

interface LeadOptions {
  /** The server's time. */
  now(): number;
  publish(playhead: Playhead): void;
  onBuffering(isBuffering: boolean): void;
  /** Aborting this publishes a pause, as nobody can follow a player that has gone. */
  signal: AbortSignal;
}

/** Returns where a player is, as a playhead without its time. */
export function readPlayhead({ videoId, media, clock }: AttachedPlayer, isPlaying: boolean) {
  const { slowestRate, fastestRate } = TOGETHER_LIMITS;
  const position = isPlaying ? media.currentTime : clock.target(media.currentTime);
  const rate = Math.min(fastestRate, Math.max(slowestRate, media.playbackRate));
  return { videoId, ...placeOf(position, clock), isPlaying, rate };
}

/** Publishes a player's state whenever it departs from what was last published. */
export function leadPlayer(player: AttachedPlayer, { now, publish, onBuffering, signal }: LeadOptions): void {
  const { media, clock } = player;
  const filter = createDriftFilter();
  let last: Playhead | undefined;
  let wasPaused = media.paused;
  let movedAt = performance.now();

  function send(playhead: Playhead): void {
    last = playhead;
    movedAt = performance.now();
    filter.reset();
    publish(playhead);
  }

  function hasDeparted(from: Playhead, to: Playhead): boolean {
    if ((["isPlaying", "isWaiting", "rate", "page"] as const).some((field) => from[field] !== to[field])) {
      return true;
    }
    const drift = to.position - positionAt(from, to.at);
    const allowed = precisionOf(player).publishAbove * Math.max(1, to.rate);
    return isAdvancing(to)
      ? Math.abs(drift) > Math.max(JUMP, allowed) || Math.abs(filter.add(drift)) > allowed
      : Math.abs(drift) > 0.001;
  }

  /** A pause can leave the picture a frame from the player's time. A seek to the frame's middle makes them agree. */
  function settleOnFrame(): void {
    const target = clock.target(media.currentTime);
    const isOffCentre = Math.abs(media.currentTime - target) > clock.frameSeconds / 4;
    const isDue = !wasPaused || (isOffCentre && performance.now() - movedAt > SETTLE_AFTER);
    // A seek would keep the next play from starting again at the beginning.
    const isAtEnd = media.currentTime >= media.duration;
    if (isDue && !isAtEnd && !media.seeking && isElement(media) && clock.traits.hasPicture) {
      movedAt = performance.now();
      media.currentTime = target + SEEK_NUDGE;
    }
  }

  function hold(): void {
    if (last?.isPlaying) {
      send(pausedOn({ playhead: last, now }));
    }
  }

  function check({ isLoading, isReady }: PlayerStatus): void {
    onBuffering(!isReady && (isLoading || !media.paused || media.seeking === true));
    // A player that is switching to another source says zero meanwhile.
    if (isLoading && last && media.currentTime === 0) {
      hold();
      return;
    }
    const isPlaying = !media.paused;
    const place = readPlayhead(player, isPlaying && isReady);
    const playhead = { ...place, isPlaying, isWaiting: isPlaying && !isReady, at: now() };
    if (!last || hasDeparted(last, playhead)) {
      send(playhead);
    }
    if (media.paused && !isLoading) {
      settleOnFrame();
    }
    wasPaused = media.paused;
  }

  signal.addEventListener("abort", hold);
  watchPlayer(media, check, signal)();
}
