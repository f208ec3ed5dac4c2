import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createClock } from "../player/clock.ts";
import { createTransport } from "../player/transport.ts";
import { alignAlong } from "./alignment.ts";
import { Pair } from "./pair.ts";
import { sideView } from "./side-view.ts";

/** A video that is always loaded, and that `advance` plays. */
class FakeVideo extends EventTarget {
  currentTime = 0;
  playbackRate = 1;
  paused = true;
  readyState = 4;
  HAVE_FUTURE_DATA = 3;
  constructor(readonly duration: number) {
    super();
  }
  get ended() {
    return this.currentTime >= this.duration;
  }
  async play() {
    this.paused = false;
  }
  pause() {
    this.paused = true;
  }
  advance(seconds: number) {
    this.currentTime = Math.min(
      this.duration,
      this.currentTime + (this.paused ? 0 : seconds * this.playbackRate),
    );
  }
}

// Version 1 is A B C, of two seconds each. Version 2 is a new second, C, and A.
const MAP = {
  status: "ready" as const,
  spans: [
    { kind: "added" as const, start: 0, end: 1, fromStart: null, fromEnd: null },
    { kind: "same" as const, start: 1, end: 3, fromStart: 4, fromEnd: 6 },
    { kind: "same" as const, start: 3, end: 5, fromStart: 0, fromEnd: 2 },
    { kind: "removed" as const, start: null, end: null, fromStart: 2, fromEnd: 4 },
  ],
};
const clock = createClock({ frameRate: 25 });
const sourceOfNewer = (seconds) => (seconds < 3 ? seconds + 3 : seconds - 3);

function open(lead) {
  const videos = [new FakeVideo(6), new FakeVideo(5)];
  const pair = new Pair(videos as never, [6, 5]);
  const course = (side) => ({ alignment: alignAlong(MAP, side), middleOf: clock.target });
  pair.setLead(lead, 0);
  pair.setCourses([course("from"), course("to")]);
  const frames = () => videos.map(({ currentTime }) => Math.floor(currentTime * 25));
  function tick() {
    for (const video of videos) {
      video.advance(0.005);
    }
    vi.advanceTimersByTime(5);
  }
  return { videos, pair, frames, tick, transport: createTransport(pair, clock) };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it.each([
  [0, 0, ["matched", "missing", "matched"]],
  [0, 1, ["matched", "missing", "matched"]],
  [1, 0, ["missing", "matched", "matched"]],
  [1, 1, ["missing", "matched", "matched"]],
] as const)(
  "plays the same shot on both sides, led by side %i and heard from side %i",
  (lead, audible, met) => {
    const { videos, pair, tick } = open(lead);
    const stretches = new Set<typeof pair.stretch>();
    let worst = 0;
    pair.setAudible(audible);
    void pair.play();
    for (let count = 0; count < 2000 && !pair.paused; count++) {
      tick();
      stretches.add(pair.stretch);
      if (pair.stretch.other === "matched" && !pair.paused && videos[1].currentTime >= 1) {
        worst = Math.max(worst, Math.abs(videos[0].currentTime - sourceOfNewer(videos[1].currentTime)));
        expect(videos[audible].playbackRate).toBe(1);
      }
    }
    expect([...stretches].map(({ other }) => other)).toEqual(met);
    expect(worst).toBeLessThan(1 / 25);
    expect([pair.paused, pair.currentTime]).toEqual([true, videos[lead].duration]);
  },
);

it("stops a side that starts by itself while it has no such shot", () => {
  const { videos, pair } = open(1);
  void pair.play();
  void videos[0].play();
  vi.advanceTimersByTime(20);
  expect(videos.map(({ paused }) => paused)).toEqual([true, false]);
});

it("steps over a cut to the exact frame on both sides", () => {
  const { frames, transport } = open(1);
  transport.goTo(2.96);
  expect(frames()).toEqual([149, 74]);
  transport.step(1);
  expect(frames()).toEqual([0, 75]);
});

it("pauses in the middle of a frame, wherever playback was", () => {
  const { videos, pair } = open(1);
  pair.currentTime = 3.0399;
  expect(videos.map(({ currentTime }) => currentTime.toFixed(3))).toEqual(["0.060", "3.060"]);
});

it("keeps the picture when the other side takes the lead, and the lead's time when it goes by time", () => {
  const { pair, frames, transport } = open(1);
  transport.goTo(4);
  pair.setLead(0);
  expect([frames(), clock.pin(pair.currentTime), pair.duration]).toEqual([[25, 100], 1, 6]);
  pair.setCourses(undefined);
  expect(frames()).toEqual([25, 25]);
});

it("gives the comment box its own version's time, and reaches a shot that only that version has", () => {
  const { pair, frames, transport } = open(0);
  const newer = createTransport(sideView(pair, 1, clock, 5), clock);
  transport.goTo(1);
  expect(newer.pauseOnFrame()).toBe(4);
  transport.goTo(3);
  expect([newer.pauseOnFrame(), frames()[0]]).toEqual([1, 75]);
  newer.goTo(0.4);
  expect([pair.lead, frames()[1]]).toEqual([1, 10]);
});

it("puts a side back on its shot when it has been loaded again at another time", () => {
  const { videos, frames, transport } = open(1);
  transport.goTo(4);
  videos[0].currentTime = 4;
  videos[0].dispatchEvent(new Event("loadeddata"));
  expect(frames()).toEqual([25, 100]);
});
