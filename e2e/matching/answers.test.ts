// The benchmark's own marking, on edits that are small enough to work out by eye.
import { expect, it } from "vitest";
import { answersFor } from "./answers.ts";
import { keepingTimes, mark, tally } from "./score.ts";
import { black, talkingHead } from "./synthetic.ts";

const moving = talkingHead("test", 100);
const still = black("test", 100);
const shot = (start, length, reel = moving) => [{ reel, start, length }];

function edit(before, after, { sound = "sync", ...changes } = {}) {
  const version = { rate: 25, sound, touches: [] };
  return { before: { ...version, shots: before }, after: { ...version, shots: after, ...changes } };
}

const framesOf = (example) => answersFor(example).map(({ frames }) => frames);
const verdictsOf = (example, map) => mark(example, map).map(({ verdict }) => verdict);
const allOfOld = (kind) => ({
  status: "ready",
  spans: [{ kind, start: null, end: null, fromStart: 0, fromEnd: 1 }],
});

it("follows frames that are moved, cut and used twice", () => {
  const example = edit([shot(0, 2), shot(10, 2)], [shot(11, 1), shot(0, 2), shot(50, 1), shot(11, 1)]);
  expect(framesOf(example)).toEqual([[1], [2], [], [0, 4]]);
});

it("accepts the neighbours only of a frame that a change of rate drops", () => {
  const atRate = (rate) => framesOf(edit([shot(0, 4)], [shot(0, 4)], { converted: { rate, phase: 0 } }));
  expect(atRate(12.5)).toEqual([[0], [0, 1], [1], [1]]);
  expect(atRate(50).join(" ")).toBe("0,1 2,3 4,5 6,7");
});

it("accepts any frame of a still only where no sound tells them apart", () => {
  const trimmed = (sound) => framesOf(edit([shot(0, 3, still)], [shot(1, 2, still)], { sound }));
  expect(trimmed("sync")).toEqual([[], [0], [1]]);
  expect(trimmed("none").join(" ")).toBe("0,1 0,1 0,1");
});

it("marks a place one frame off, a place for a cut frame and a false cut as wrong", () => {
  const example = edit([shot(0, 4)], [shot(0, 1), shot(2, 2)]);
  expect(verdictsOf(example, keepingTimes(example))).toEqual(["exact", "wrong", "wrong", "wrong"]);
  expect(verdictsOf(example, allOfOld("removed"))).toEqual(["wrong", "exact", "wrong", "wrong"]);
  expect(verdictsOf(example, allOfOld("unsure"))).toEqual(Array(4).fill("unsure"));
});

it("counts a small overlay only where no larger change gives it away", () => {
  const touches = [
    { kind: "small overlay", start: 0, end: 3 },
    { kind: "regrade", start: 2, end: 4 },
  ];
  const example = edit([shot(0, 5)], [shot(0, 5)], { touches });
  const [span] = keepingTimes(example).spans;
  expect(tally(mark(example, { status: "ready", spans: [{ ...span, kind: "changed" }] }))).toMatchObject({
    smallOverlaysSeen: { count: 2, of: 2 },
    otherChangesSeen: { count: 2, of: 2 },
    falseChanges: { count: 1, of: 1 },
  });
});
