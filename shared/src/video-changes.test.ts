import fc from "fast-check";
import { expect, it } from "vitest";
import { applyVideoChanges, diffVideos } from "./video-changes.ts";

const videosOf = (length) => Array.from({ length }, (_, index) => ({ stackId: `s${index}`, title: "Cut" }));

it("turns any list into any other", () => {
  const all = videosOf(12);
  const list = fc.shuffledSubarray(all);
  fc.assert(
    fc.property(list, list, fc.subarray(all), (before, chosen, renamed) => {
      const after = chosen.map((video) => (renamed.includes(video) ? { ...video, title: "New" } : video));
      expect(applyVideoChanges(before, JSON.parse(JSON.stringify(diffVideos(before, after))))).toEqual(after);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it("names only the video that moved, came or went", () => {
  const before = videosOf(50_000);
  const [first, ...rest] = before;
  const last = before.at(-1);
  expect(diffVideos(before, [...rest, first])).toEqual({
    removed: [],
    changed: [{ index: 49_999, video: first }],
  });
  expect(diffVideos(before, [last, ...before.slice(0, -1)]).changed).toEqual([{ index: 0, video: last }]);
  expect(diffVideos(rest, before)).toEqual({ removed: [], changed: [{ index: 0, video: first }] });
  expect(diffVideos(before, rest)).toEqual({ removed: ["s0"], changed: [] });
});
