import { expect, it, vi } from "vitest";
import { createClock } from "./clock.ts";
import { loopRange } from "./loop-range.ts";

/** Loops frames 10 to 20 of a video at 10 frames a second. */
function looping() {
  let onFrame;
  const media = Object.assign(new EventTarget(), {
    currentTime: 1.05,
    paused: false,
    play: vi.fn(async () => undefined),
    requestVideoFrameCallback(callback) {
      onFrame = callback;
    },
  });
  const onLeft = vi.fn();
  const stop = loopRange(media, createClock({ frameRate: 10, duration: 5 }), { start: 1, end: 2 }, onLeft);
  function present(frame) {
    media.currentTime = frame / 10 + 0.01;
    onFrame(0, { mediaTime: frame / 10 });
    return Math.floor(media.currentTime * 10);
  }
  function report(event, currentTime) {
    Object.assign(media, { currentTime }).dispatchEvent(new Event(event));
    return media.currentTime;
  }
  return { media, onLeft, stop, present, report };
}

it("returns to the first frame once the last is presented, or has been skipped", () => {
  expect([18, 19, 20, 11, 22].map(looping().present)).toEqual([18, 19, 10, 11, 10]);
});

it("stays on the last frame while paused there", () => {
  const { media, present } = looping();
  media.paused = true;
  expect(present(20)).toBe(20);
});

it("goes by the time where no frames are reported", () => {
  const { report } = looping();
  expect([report("timeupdate", 2.05), report("timeupdate", 2.2)]).toEqual([2.05, 1.05]);
});

it("plays on after the video's end", () => {
  const { media, report } = looping();
  expect(report("ended", 5)).toBe(1.05);
  expect(media.play).toHaveBeenCalledOnce();
});

it.each([
  [0.95, 1],
  [1.05, 0],
  [2.05, 0],
  [2.15, 1],
])("tells a seek out of the range from one within it, at %d s", (seconds, calls) => {
  const { onLeft, report } = looping();
  report("seeking", seconds);
  expect(onLeft).toHaveBeenCalledTimes(calls);
});

it("does nothing once stopped", () => {
  const { stop, present, report } = looping();
  stop();
  expect([present(20), report("timeupdate", 3)]).toEqual([20, 3]);
});
