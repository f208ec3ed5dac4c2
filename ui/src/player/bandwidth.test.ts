import { expect, it } from "vitest";
import { judgeProbe, reduceBufferTrend } from "./bandwidth.ts";

/** Samples a download ten times a second for ten seconds, and gives the first verdict that it is slow. */
function firstVerdict(sampleAt) {
  let trend = {};
  for (let time = 0; time <= 10_000; time += 100) {
    const sample = { time, total: 0, ahead: 0, hasMetadata: true, isLoading: true, ...sampleAt(time / 1000) };
    trend = reduceBufferTrend(trend, sample);
    if (trend.slowRate !== undefined) {
      return { time, rate: trend.slowRate };
    }
  }
}

it.each([
  [0.25, 500],
  [0.75, 2500],
  [0, 3000],
])("reports a download at %f of the playing speed after %i ms", (rate, time) => {
  expect(firstVerdict((seconds) => ({ total: rate * seconds }))).toEqual({ time, rate });
});

it.each([
  ["keeps up", (seconds) => ({ total: 1.5 * seconds })],
  ["has four seconds buffered ahead", () => ({ ahead: 4 })],
  ["the browser has put off", () => ({ isLoading: false })],
])("leaves alone a download that %s", (_, sampleAt) => {
  expect(firstVerdict(sampleAt)).toBeUndefined();
});

it("does not count the wait for the first bytes", () => {
  const sampleAt = (seconds) => ({ hasMetadata: seconds >= 2, total: 1.5 * Math.max(0, seconds - 2) });
  expect(firstVerdict(sampleAt)).toBeUndefined();
});

it("does not let a fast start hide a later stall", () => {
  expect(firstVerdict((seconds) => ({ total: 10 * Math.min(seconds, 3) }))).toEqual({ time: 6100, rate: 0 });
});

it.each([
  [9, 80, "unknown"],
  [5, 81, "enough"],
  [4, 81, "suspect"],
  [4, 501, "tooSlow"],
])("judges a probe at %i of 5 needed, after %i ms, as %s", (bandwidth, elapsed, verdict) => {
  expect(judgeProbe(bandwidth, 5, elapsed)).toBe(verdict);
});
