// Two videos that play in sync. The pair's time is that of its lead, and an alignment says what the other shows
// meanwhile. The audible one is the clock, since a change in its speed would be heard. The other is muted, and runs a
// little faster or slower until it has caught up. WebKit stalls at every change of speed, so there both are stopped and
// lined up again instead. Both also stop for a moment where the alignment jumps to another shot.
import type { Playable } from "../player/playable.ts";
import { type Alignment, BY_TIME, EDGE, findLeadTime, leadTime, otherTime, stretchAt } from "./alignment.ts";
import { correctedSpeed, FIRST_DRIFT, MAX_DRIFT } from "./drift.ts";
import { isReady, lastMomentOf } from "./readiness.ts";

const CHECK_INTERVAL = 20;
/** In seconds. A video that is this close to its next shot plays on into it without a seek. */
const CLOSE_ENOUGH = 0.04;
/** The middle of one video's frame can be the very edge of the other's, where browsers round either way. */
const FRAME_EDGE_NUDGE = 0.0002;
const FORWARDED_EVENTS = [
  "timeupdate",
  "seeking",
  "seeked",
  "durationchange",
  "loadeddata",
  "waiting",
  "playing",
];

export type SideIndex = 0 | 1;

/** How the pair plays while one side leads. `middleOf` gives the middle of the lead's frame at a time. */
export interface Course {
  alignment: Alignment;
  middleOf(seconds: number): number;
}

const TIME_COURSE: Course = { alignment: BY_TIME, middleOf: (seconds) => seconds };

export class Pair extends EventTarget implements Playable {
  loop = false;
  paused = true;
  lead: SideIndex = 1;
  /** The stretch of the alignment that is on show. */
  stretch = BY_TIME[0];
  #courses: readonly [Course, Course] | undefined;
  #audible: SideIndex = 0;
  #speed = 1;
  /** The playback position while paused or waiting. */
  #position = 0;
  #isRunning = false;
  #allowedDrift = MAX_DRIFT;
  readonly #closed = new AbortController();
  readonly #timer = setInterval(() => this.#check(), CHECK_INTERVAL);

  /** `statedDurations` stand in until the videos have loaded. */
  constructor(
    private readonly videos: readonly [HTMLVideoElement, HTMLVideoElement],
    private readonly statedDurations: readonly [number, number],
  ) {
    super();
    for (const video of videos) {
      for (const name of FORWARDED_EVENTS) {
        video.addEventListener(name, () => this.#emit(name), { signal: this.#closed.signal });
      }
      video.addEventListener("playing", () => this.#check(), { signal: this.#closed.signal });
      video.addEventListener("loadeddata", () => this.#lineUp(video), { signal: this.#closed.signal });
    }
    this.setAudible(0);
  }

  #emit(name: string): void {
    this.dispatchEvent(new Event(name));
  }

  get #course(): Course {
    return this.#courses?.[this.lead] ?? TIME_COURSE;
  }

  get #follower(): HTMLVideoElement {
    return this.videos[this.lead === 0 ? 1 : 0];
  }

  #isLead(video: HTMLVideoElement): boolean {
    return video === this.videos[this.lead];
  }

  #timeFor(video: HTMLVideoElement, position: number): number {
    return this.#isLead(video) ? position : otherTime(this.stretch, position);
  }

  #positionOf(video: HTMLVideoElement): number {
    return this.#isLead(video) ? video.currentTime : leadTime(this.stretch, video.currentTime);
  }

  #speedOf(video: HTMLVideoElement, drift = 0): number {
    const rate = this.#isLead(video) ? 1 : Number(this.stretch.rate.toFixed(2));
    return correctedSpeed(this.#speed * rate, drift);
  }

  /** Returns the videos that have something to play at this position, with the clock first. */
  #activeVideos(): HTMLVideoElement[] {
    const active = (this.#audible === 0 ? this.videos : this.videos.toReversed()).filter(
      (video) =>
        (this.#isLead(video) || this.stretch.rate > 0) &&
        this.#timeFor(video, this.#position) < lastMomentOf(video) &&
        !(this.#isRunning && video.ended),
    );
    return this.#courses && !active.includes(this.videos[this.lead]) ? [] : active;
  }

  /** Follows the course of whichever side leads or, with none, plays by time. The lead stays where it is. */
  setCourses(courses: readonly [Course, Course] | undefined): void {
    if (courses !== this.#courses) {
      const position = this.currentTime;
      this.#courses = courses;
      this.setLead(this.lead, position);
    }
  }

  /** Makes a side the lead, at a time of its own. */
  setLead(side: SideIndex, seconds = this.timeOf(side)): void {
    this.lead = side;
    this.#pauseAt(Math.min(seconds, this.duration || seconds));
    this.#emit("durationchange");
  }

  /** Returns a side's own time. Where it has no such shot, that is where it waits. */
  timeOf(side: SideIndex): number {
    return this.#timeFor(
      this.videos[side],
      this.#isRunning ? this.currentTime : this.#shownAt(this.#position),
    );
  }

  /** Seeks to a side's own time. That side takes the lead if the other has no such shot. */
  seekSide(side: SideIndex, seconds: number): void {
    const position =
      side === this.lead ? seconds : findLeadTime(this.#course.alignment, seconds, this.currentTime);
    if (position === undefined) {
      this.setLead(side, seconds);
    } else {
      this.currentTime = position;
    }
  }

  setAudible(index: SideIndex): void {
    this.#audible = index;
    for (const [each, video] of this.videos.entries()) {
      video.muted = each !== index;
      // Keeping the pitch makes Chromium's clock jump by 20 ms as the speed leaves 1, even when muted.
      video.preservesPitch = each === index;
    }
  }

  get duration(): number {
    const of = (side: SideIndex) => this.videos[side].duration || this.statedDurations[side];
    return this.#courses ? of(this.lead) : Math.max(of(0), of(1));
  }

  get seeking(): boolean {
    return this.videos.some(({ seeking }) => seeking);
  }

  /** Whether playback is waiting for one of the two videos to buffer. */
  get isWaiting(): boolean {
    return !this.paused && !this.#isRunning;
  }

  get currentTime(): number {
    const [clock] = this.#isRunning ? this.#activeVideos() : [];
    return clock ? Math.max(this.stretch.start, this.#positionOf(clock)) : this.#position;
  }

  set currentTime(seconds: number) {
    this.#pauseAt(
      Math.max(0, Math.min(seconds + FRAME_EDGE_NUDGE, this.duration || Number.POSITIVE_INFINITY)),
    );
  }

  get playbackRate(): number {
    return this.#speed;
  }

  set playbackRate(speed: number) {
    this.#speed = speed;
    this.#emit("ratechange");
  }

  async play(): Promise<void> {
    if (this.#activeVideos().length === 0) {
      this.currentTime = 0;
    }
    this.paused = false;
    this.#allowedDrift = FIRST_DRIFT;
    this.#emit("play");
    // An iPhone lets a video start later only if it was once played within a tap.
    const active = this.#activeVideos();
    for (const video of this.#courses ? this.videos : active) {
      this.#start(video);
      if (!active.includes(video)) {
        video.pause();
      }
    }
    this.#check();
  }

  #start(video: HTMLVideoElement): void {
    if (video.paused) {
      video.playbackRate = this.#speedOf(video);
      // A refusal needs another tap. Otherwise a pause has overtaken it, or the video has failed and is loaded again.
      video.play().catch((error: Error) => error.name === "NotAllowedError" && this.pause());
    }
  }

  pause(): void {
    if (!this.paused) {
      this.paused = true;
      this.#pauseAt(this.currentTime);
      this.#emit("pause");
    }
  }

  /** Moves a paused position to the middle of its frame, so that neither side can round to another. */
  #shownAt(position: number): number {
    const middle = this.paused ? this.#course.middleOf(position) : position;
    // The transport's own nudges must survive.
    return Math.abs(middle - position) < EDGE ? position : middle;
  }

  /** Pauses both videos at exactly the same position. */
  #pauseAt(position: number): void {
    const shown = this.#shownAt(position);
    this.#isRunning = false;
    this.#position = position;
    this.stretch = stretchAt(this.#course.alignment, shown);
    for (const video of this.videos) {
      video.pause();
      video.currentTime = Math.min(this.#timeFor(video, shown), lastMomentOf(video));
    }
    this.#emit("timeupdate");
  }

  /** Repeats a seek that a video lost because it had to be loaded again before its first frame. */
  #lineUp(video: HTMLVideoElement): void {
    const time = Math.min(this.#timeFor(video, this.#shownAt(this.#position)), lastMomentOf(video));
    if (this.paused && Math.abs(video.currentTime - time) > EDGE) {
      video.currentTime = time;
    }
  }

  #finish(): void {
    this.paused = !this.loop;
    this.#pauseAt(this.loop ? 0 : this.duration);
    this.#emit("pause");
    if (!this.loop) {
      this.#emit("ended");
    }
  }

  /** Plays on into the next stretch, and stops only if the other side must seek to it. */
  #leaveStretch(): void {
    const position = Math.max(this.#position, this.stretch.end + EDGE);
    const next = stretchAt(this.#course.alignment, position);
    const other = this.#follower;
    const time = otherTime(next, position);
    if (next === this.stretch) {
      this.#finish();
    } else if (next.rate > 0 && Math.abs(other.currentTime - time) > CLOSE_ENOUGH) {
      this.#pauseAt(position);
    } else {
      this.stretch = next;
      this.#position = position;
      if (next.rate > 0) {
        this.#start(other);
      } else {
        other.pause();
        other.currentTime = time;
      }
    }
  }

  #check(): void {
    if (this.paused) {
      return;
    }
    const activeVideos = this.#activeVideos();
    const [clock, other] = activeVideos;
    if (!clock) {
      this.#finish();
      return;
    }
    // WebKit can start a video even though it was paused straight after it was played.
    if (this.stretch.rate === 0 && !this.#follower.paused) {
      this.#follower.pause();
    }
    const isLoaded = activeVideos.every(isReady);
    if (!this.#isRunning) {
      this.#isRunning = isLoaded;
      for (const video of activeVideos) {
        // An iPhone loads nothing for a paused video, so the one that is waited for is told to play.
        if (isLoaded || !isReady(video)) {
          this.#start(video);
        } else {
          video.pause();
        }
      }
      return;
    }
    // A player that is loading again, in another quality, says zero meanwhile.
    this.#position = clock.readyState > 0 ? this.currentTime : this.#position;
    const drift = other ? this.#positionOf(other) - this.#positionOf(clock) : 0;
    // Leaves a stretch before the next check, by when the other side would be showing the wrong shot.
    if (this.#position + (this.#speed * CHECK_INTERVAL) / 1000 >= this.stretch.end) {
      this.#leaveStretch();
    } else if (!isLoaded || Math.abs(drift) > this.#allowedDrift) {
      this.#allowedDrift = Math.min(MAX_DRIFT, this.#allowedDrift * 2);
      this.#pauseAt(this.#position);
    } else {
      for (const video of activeVideos) {
        const speed = this.#speedOf(video, video === clock ? 0 : drift);
        if (video.playbackRate !== speed) {
          video.playbackRate = speed;
        }
      }
    }
  }

  close(): void {
    clearInterval(this.#timer);
    this.#closed.abort();
  }
}
