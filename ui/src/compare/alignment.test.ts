import fc from "fast-check";
import { expect, it } from "vitest";
import { alignAlong, findLeadTime, hasCommonShots, otherTime, stretchAt } from "./alignment.ts";

const span = (kind, [start = null, end = null], [fromStart = null, fromEnd = null]) => ({
  kind,
  start,
  end,
  fromStart,
  fromEnd,
});
const mapOf = (...spans) => ({ status: "ready" as const, spans });
const outline = (alignment) => alignment.map(({ other, start, end }) => `${other} ${start}-${end}`);
const otherAt = (alignment, seconds) => otherTime(stretchAt(alignment, seconds), seconds);

const RECUT = mapOf(
  span("added", [0, 3], []),
  span("same", [3, 5], [6, 8]),
  span("changed", [5, 7], [8, 10]),
  span("same", [7, 11], [0, 4]),
  span("removed", [], [4, 6]),
);

it("follows either version's order, and plays neighbouring spans of one shot as one", () => {
  expect(outline(alignAlong(RECUT, "to"))).toEqual(["missing 0-3", "matched 3-7", "matched 7-11"]);
  expect(outline(alignAlong(RECUT, "from"))).toEqual(["matched 0-4", "missing 4-6", "matched 6-10"]);
  expect([6, 8].map((seconds) => otherAt(alignAlong(RECUT, "to"), seconds))).toEqual([9, 1]);
  expect([9, 1].map((seconds) => otherAt(alignAlong(RECUT, "from"), seconds))).toEqual([6, 8]);
});

it("has the other version wait at its next shot, or at the end of its last", () => {
  expect(otherAt(alignAlong(RECUT, "to"), 1)).toBeCloseTo(6);
  const extended = mapOf(span("same", [0, 2], [0, 2]), span("added", [2, 4], []));
  expect(otherAt(alignAlong(extended, "to"), 3)).toBeCloseTo(2);
});

it("stays inside the last shot at the lead's very end", () => {
  const time = otherAt(alignAlong(RECUT, "to"), 11.02);
  expect(time).toBeLessThan(4);
  expect(time).toBeCloseTo(4);
});

it("stays with one use of a shot that was used twice, and prefers a match to a guess", () => {
  const twice = mapOf(
    span("unsure", [0, 2], [3, 5]),
    span("same", [2, 6], [0, 4]),
    span("same", [6, 7], [1, 2]),
  );
  expect(outline(alignAlong(twice, "from"))).toEqual(["matched 0-4", "guessed 4-5"]);
  expect([0, 7].map((near) => findLeadTime(alignAlong(twice, "to"), 1.5, near))).toEqual([3.5, 6.5]);
});

it("does not call a part new or cut out where the matcher is unsure, or says nothing", () => {
  const map = mapOf(span("same", [1, 2], [0, 1]), span("unsure", [2, 3], []), span("unsure", [], [1, 4]));
  expect(outline(alignAlong(map, "to"))).toEqual(["unknown 0-1", "matched 1-2", "unknown 2-3"]);
  expect(outline(alignAlong(map, "from"))).toEqual(["matched 0-1", "unknown 1-4"]);
});

it("plays a shot whose speed changed at its own rate", () => {
  const slowed = alignAlong(mapOf(span("changed", [0, 4], [1, 3])), "to");
  expect([slowed[0].rate, otherAt(slowed, 3), findLeadTime(slowed, 2.5, 0)]).toEqual([0.5, 2.5, 3]);
});

it("finds no lead's time for a part that the lead lacks", () => {
  expect(findLeadTime(alignAlong(RECUT, "to"), 5, 0)).toBeUndefined();
});

it("has nothing to follow without a shot in common", () => {
  const unrelated = mapOf(span("added", [0, 1], []), span("unsure", [1, 2], [0, 1]));
  expect([RECUT, unrelated, { status: "pending" as const, spans: [] }].map(hasCommonShots)).toEqual([
    true,
    false,
    false,
  ]);
});

it("shows the same source frame on both sides of any edit, whichever side leads", () => {
  const rate = 30_000 / 1001;
  const shot = fc.record({ from: fc.option(fc.nat(60)), length: fc.integer({ min: 1, max: 20 }) });
  fc.assert(
    fc.property(fc.array(shot, { minLength: 1 }), (shots) => {
      const sources = [];
      const spans = shots.map(({ from, length }) => {
        const at = sources.length;
        sources.push(...Array.from({ length }, (_, frame) => (from === null ? null : from + frame)));
        const times = (first) => [first / rate, (first + length) / rate];
        return from === null ? span("added", times(at), []) : span("same", times(at), times(from));
      });
      const removed = Array.from({ length: 80 }, (_, frame) => frame).filter(
        (each) => !sources.includes(each),
      );
      const map = mapOf(
        ...spans,
        ...removed.map((each) => span("removed", [], [each / rate, (each + 1) / rate])),
      );
      const frameBeside = (lead, frame) => {
        const [alignment, middle] = [alignAlong(map, lead), (frame + 0.5) / rate];
        return stretchAt(alignment, middle).other === "missing"
          ? null
          : Math.floor(otherAt(alignment, middle) * rate);
      };
      expect(sources.map((_, frame) => frameBeside("to", frame))).toEqual(sources);
      for (let frame = 0; frame < 80; frame++) {
        expect(sources[frameBeside("from", frame)]).toBe(removed.includes(frame) ? undefined : frame);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});
