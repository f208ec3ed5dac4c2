// Brings a player onto a course. Paused, it seeks once to the frame. Playing, it is cued: it seeks to where the course
// will be once the seek is over, waits there, and starts as the course arrives. Small drift is then taken up by speed.

import { SECOND } from "@reelpass/shared/time";
import { correctedSpeed, MAX_DRIFT } from "../../compare/drift.ts";
import { setSpeed } from "../../player/speed.ts";
import { createTransport, type Transport } from "../../player/transport.ts";
import { type Course, isAdvancing, positionOn } from "./course.ts";
import { createDriftFilter } from "./drift-filter.ts";
import { type Precision, precisionOf } from "./precision.ts";
import type { AttachedPlayer } from "./session.ts";

/** Gentler than for a muted video, as this one is heard. */
const CORRECTION = { strength: 4, max: 0.15 };
/** How far ahead a cue seeks, in seconds of waiting. A first attempt never assumes that a slow seek will recur. */
const LEAD = { least: 0.05, longestFirst: 1, longest: 16 };
/** In seconds. A paused player that is this near the course starts without a seek. */
const NEAR = 0.06;
/** In seconds. Once it has played this much, the time that it took to start is known. */
const STARTED = 0.08;
const LONGEST_START = 0.5;
/** In seconds. After this long in step, earlier cues no longer count as failed. */
const STEADY = 5;

type Phase =
  | { name: "idle" }
  | { name: "holding" | "cued"; target: number }
  | { name: "starting"; target: number; since: number; hasWaited: boolean }
  | { name: "running"; since: number; isCorrecting: boolean };

const seconds = () => performance.now() / SECOND;
const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

export class Steering {
  /** When the player was last told to seek, play or pause, on the local clock. */
  commandedAt = Number.NEGATIVE_INFINITY;
  #phase: Phase = { name: "idle" };
  #course: Course | undefined;
  /** How long the last cue's seek and the last start took, in seconds. */
  #took = { seek: 0.1, start: 0.04 };
  #seekingSince: number | undefined;
  /** The cues since the player was last in step, and how far ahead the last one sought. */
  #cues = { count: 0, lead: 0 };
  readonly #filter = createDriftFilter();
  readonly #transport: Transport;

  constructor(
    private readonly player: AttachedPlayer,
    private readonly play: () => void,
  ) {
    this.#transport = createTransport(player.media, player.clock);
  }

  /** Forgets what it was doing, after something else has moved the player. */
  restart(): void {
    this.#phase = { name: "idle" };
  }

  /** Takes the next step. Returns the milliseconds until the player must start, if it is cued. */
  steer(course: Course, isReady: boolean): number | undefined {
    const { media, clock } = this.player;
    const { rate } = course.playhead;
    const isPlaying = isAdvancing(course.playhead);
    const wanted = positionOn(course);
    const precision = precisionOf(this.player);
    this.#observe(course, wanted, isReady);
    const last = clock.traits.hasTime ? media.duration - clock.frameSeconds / 2 : media.duration;
    // A player that has ended a moment early would start again from the beginning.
    const isOver = wanted >= (media.currentTime >= last ? last - precision.seekAbove * rate : last);
    if (this.#phase.name === "running" && isPlaying && !isOver && isReady && !media.paused) {
      this.#run(this.#phase, wanted, rate, precision);
      return undefined;
    }
    this.#setSpeed(rate);
    if (!isPlaying || isOver) {
      this.#hold(clock.target(isPlaying ? last : Math.min(wanted, last)));
      return undefined;
    }
    return this.#start(wanted, rate, isReady, precision);
  }

  #observe(course: Course, wanted: number, isReady: boolean): void {
    const hasJumped = this.#course && Math.abs(positionOn(this.#course) - wanted) > MAX_DRIFT;
    this.#course = course;
    if (hasJumped) {
      this.#cues.count = 0;
      this.restart();
    }
    if (isReady && this.#seekingSince !== undefined) {
      this.#took.seek = seconds() - this.#seekingSince;
      this.#seekingSince = undefined;
    }
  }

  #setSpeed(rate: number, drift = 0): void {
    const { media } = this.player;
    if (media.speeds?.includes(rate) !== false) {
      setSpeed(media, rate, correctedSpeed(rate, drift / rate, CORRECTION));
    }
  }

  #seek(position: number): void {
    this.commandedAt = performance.now();
    this.#transport.goTo(position);
    // A seek starts an embed that has not played yet.
    this.#transport.pause();
  }

  #hold(target: number): void {
    const phase = this.#phase;
    if (phase.name !== "holding" || phase.target !== target || !this.player.media.paused) {
      this.#phase = { name: "holding", target };
      this.#cues.count = 0;
      this.#seekingSince = undefined;
      this.#seek(target);
    }
  }

  /** Each cue that fails looks at least twice as far ahead as the last, so that even the slowest seek is outlasted. */
  #cue(wanted: number, rate: number): void {
    const { media, clock } = this.player;
    const { count, lead: before } = this.#cues;
    const needed = 1.25 * this.#took.seek + LEAD.least;
    const lead =
      count === 0
        ? Math.min(needed, LEAD.longestFirst)
        : Math.min(clamp(needed, 2 * before, 4 * before), LEAD.longest);
    this.#cues = { count: count + 1, lead };
    const target = clock.target(Math.min(wanted + (lead + this.#took.start) * rate, media.duration));
    this.#phase = { name: "cued", target };
    this.#seekingSince = seconds();
    this.#seek(target);
  }

  #start(wanted: number, rate: number, isReady: boolean, { slack }: Precision): number | undefined {
    const { media } = this.player;
    const { name } = this.#phase;
    if (name === "idle" || name === "holding" || (name !== "cued" && media.paused)) {
      const early = (media.currentTime - wanted) / rate - this.#took.start;
      if (Math.abs(early) > NEAR + slack) {
        this.#cue(wanted, rate);
      } else {
        this.#phase = { name: "cued", target: media.currentTime };
      }
    }
    const phase = this.#phase;
    if (phase.name === "cued") {
      const wait = (phase.target - wanted) / rate - this.#took.start;
      if (wait > 0.002) {
        media.pause();
        return wait * SECOND;
      }
      // Plays even if it is not ready, since an iPhone loads nothing for a paused video.
      this.#phase = { name: "starting", target: phase.target, since: seconds(), hasWaited: !isReady };
      this.commandedAt = performance.now();
      this.play();
    } else if (phase.name === "starting") {
      const [played, elapsed] = [(media.currentTime - phase.target) / rate, seconds() - phase.since];
      phase.hasWaited ||= !isReady;
      if (isReady && (played > STARTED || elapsed > 2 * LONGEST_START)) {
        this.#took.start = phase.hasWaited ? this.#took.start : clamp(elapsed - played, 0, LONGEST_START);
        this.#phase = { name: "running", since: seconds(), isCorrecting: false };
        this.#filter.reset();
      }
    }
    return undefined;
  }

  #run(phase: Extract<Phase, { name: "running" }>, wanted: number, rate: number, precision: Precision): void {
    const { media, clock } = this.player;
    const drift = media.currentTime - wanted;
    const size = Math.abs(this.#filter.add(drift));
    if (seconds() - phase.since > STEADY) {
      this.#cues.count = 0;
    }
    // Each failed cue allows more, so that a player that cannot start on time is not stopped for ever.
    const { seekAbove, correctAbove } = precision;
    const allowed = clamp(seekAbove * 2 ** (this.#cues.count - 1), seekAbove, Math.max(seekAbove, MAX_DRIFT));
    if (size > allowed * Math.max(1, rate)) {
      this.#setSpeed(rate);
      this.#cue(wanted, rate);
      return;
    }
    // A correction runs until the drift is gone, and then the speed is left alone until there is enough again.
    const threshold = clock.traits.hasPicture ? Math.min(correctAbove, clock.frameSeconds / 2) : correctAbove;
    phase.isCorrecting =
      correctAbove < Infinity && (phase.isCorrecting || size > threshold * Math.max(1, rate));
    this.#setSpeed(rate, phase.isCorrecting ? drift : 0);
    phase.isCorrecting &&= media.playbackRate !== rate;
  }
}
