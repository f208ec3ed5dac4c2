import { describe, expect, it } from "vitest";
import { frameAt } from "../timecode.ts";
import { changedParts, countChanges } from "./changed-parts.ts";
import { atPlace, earlierThreads, mapsNeeded, openThreads } from "./earlier-threads.ts";
import { placeOn } from "./place.ts";

/** Maps two cuts of ten-second shots, a letter each. `A*` has a new picture, `A~` new sound, and `A?` is a guess. */
function recut(before, after) {
  const [from, to] = [before.split(" "), after.split(" ")];
  const kinds = { "*": ["changed", "picture"], "~": ["changed", "sound"], "?": ["unsure"] };
  const shown = to.map(([shot, mark], index) => {
    const [kind, what] = kinds[mark] ?? ["same"];
    const at = from.indexOf(shot);
    const side =
      at < 0
        ? { kind: "added", fromStart: null, fromEnd: null }
        : { fromStart: 10 * at, fromEnd: 10 * at + 10 };
    return { kind, ...(what && { what }), start: 10 * index, end: 10 * index + 10, ...side };
  });
  const removed = from.flatMap((shot, at) =>
    after.includes(shot)
      ? []
      : { kind: "removed", start: null, end: null, fromStart: 10 * at, fromEnd: 10 * at + 10 },
  );
  return { status: "ready", spans: [...shown, ...removed], frameRates: { from: 25, to: 25 } };
}

const at = (timestampSeconds, endSeconds = null) => ({ timestampSeconds, endSeconds, drawing: null });
const PENDING = { status: "pending", spans: [] };
const UNAVAILABLE = { status: "unavailable", spans: [] };

describe("a comment's place", () => {
  it.each([
    ["follows an insert", "N A B C", 4.1, { state: "same", timestampSeconds: 14.1 }],
    ["follows a swap", "A C B", 10, { state: "same", timestampSeconds: 20 }],
    ["says what changed", "A B~ C", 12, { state: "changed", what: "sound", timestampSeconds: 12 }],
    ["skips a teaser of its shot", "C A B C", 22, { timestampSeconds: 32 }],
    ["skips a reprise of its shot", "A B C A", 2, { timestampSeconds: 2 }],
    ["stays with its neighbours though changed", "B A B* C", 12, { state: "changed", timestampSeconds: 22 }],
    ["is near the cut", "N A C", 15, { state: "cut", timestampSeconds: null, nearSeconds: 20 }],
    ["is near the last frame if the end was cut", "A B", 25, { state: "cut", nearSeconds: 19.96 }],
    [
      "is only a guess where unsure",
      "N A B? C",
      15,
      { state: "unsure", timestampSeconds: null, nearSeconds: 25 },
    ],
    ["is on the last frame at the very end", "C A B", 30, { state: "same", timestampSeconds: 9.96 }],
    ["is unsure far past the end", "A B C", 99, { state: "unsure", nearSeconds: 29.96 }],
  ])("%s", (_, after, seconds, expected) => {
    expect(placeOn(recut("A B C", after), at(seconds))).toMatchObject(expected);
  });

  it.each([
    ["is the same across spans", "N A B C", [5, 25], ["same", 15, 35]],
    ["is changed if its end is", "A B C*", [5, 25], ["changed", 5, 25]],
    ["ignores a change just after it", "A B* C", [5, 9.96], ["same", 5, 9.96]],
    ["grows over an insert", "A N B C", [5, 15], ["changed", 5, 25]],
    ["shrinks over a cut", "A C", [5, 25], ["changed", 5, 15]],
    ["starts at what is left of it", "N B C", [5, 15], ["changed", 10, 15]],
    ["ends at what is left of it", "A N", [5, 15], ["changed", 5, 9.96]],
    ["leaves a part that moved away", "B C A", [5, 15], ["changed", 25, 29.96]],
    ["is cut only if all of it is", "C", [5, 15], ["cut", null, null]],
    ["keeps its place if a little is unsure", "A B? C", [2, 11], ["same", 2, 9.96]],
    ["is unsure if most is", "A B? C", [9, 19], ["unsure", null, null]],
  ])("of a range %s", (_, after, range, expected) => {
    const { state, timestampSeconds, endSeconds } = placeOn(recut("A B C", after), at(...range));
    expect([state, timestampSeconds, endSeconds]).toEqual(expected);
  });

  it.each([
    [24, 30],
    [30, 24],
    [24000 / 1001, 50],
  ])("lands on the start of the nearest frame, from %d to %d a second", (from, to) => {
    const start = 7 / to;
    const span = { kind: "same", start, end: start + 10, fromStart: 0, fromEnd: 10 };
    const map = { status: "ready", spans: [span], frameRates: { from, to } };
    for (let frame = 0; frame < 200; frame++) {
      const { timestampSeconds } = placeOn(map, at((frame + 0.3) / from));
      expect(timestampSeconds).toBeCloseTo(frameAt(timestampSeconds, to) / to, 9);
      expect(Math.abs(timestampSeconds - start - frame / from)).toBeLessThanOrEqual(0.5001 / to);
    }
  });

  it("needs no frame rate", () => {
    const map = { ...recut("A B C", "C A"), frameRates: undefined };
    const places = [at(0), at(9.998), at(10), at(30), at(2, 8)].map((moment) => placeOn(map, moment));
    expect(places.map(({ state, timestampSeconds }) => [state, timestampSeconds])).toEqual([
      ["same", 10],
      ["same", 19.998],
      ["cut", null],
      ["same", 9.996],
      ["same", 12],
    ]);
  });

  it("moves a drawing with the picture between black bars", () => {
    const map = { ...recut("A", "A"), areas: { from: [0, 0, 1, 1], to: [0, 0.25, 1, 0.5] } };
    const stroke = (...points) => [{ tool: "box", points }];
    expect(placeOn(map, { ...at(1), drawing: stroke([0, 0], [0.5, 1]) }).drawing).toEqual(
      stroke([0, 0.25], [0.5, 0.75]),
    );
  });

  it("keeps its own time and range while there is no map", () => {
    const placed = [undefined, PENDING, UNAVAILABLE].map((map) =>
      atPlace({ ...at(3, 4), place: placeOn(map, at(3, 4)) }),
    );
    expect(placed).toMatchObject([
      { ...at(3, 4), place: { state: "pending", timestampSeconds: null } },
      { ...at(3, 4), place: { state: "pending" } },
      { ...at(3, 4), place: { state: "unsure", unmatched: true } },
    ]);
  });

  it("is that of the whole video for a general comment", () => {
    const maps = [recut("A B", "A B"), recut("A B", "B A"), recut("A B", "A B?"), PENDING];
    const states = maps.map((map) => placeOn(map, { ...at(0), general: true }).state);
    expect(states).toEqual(["same", "changed", "unsure", "pending"]);
  });
});

describe("the changes", () => {
  const describeParts = (map) => changedParts(map).map(({ kind, start, end }) => `${kind} ${start}-${end}`);

  it.each([
    ["A B C D", []],
    ["N A B C D", ["new 0-10"]],
    ["B C D A", ["moved 30-40"]],
    ["A B D", ["cut 20-20"]],
    ["C D", ["cut 0-0"]],
    ["A N C D", ["new 10-20"]],
    ["A N M D", ["new 10-30"]],
    ["A B* C~ D", ["changed 10-30"]],
    ["C A B C D", ["new 0-10"]],
    ["A* B* D*", ["changed 0-30", "cut 20-20"]],
    ["A B? C D", ["unsure 10-20"]],
  ])("of %s are %j", (after, expected) => {
    expect(describeParts(recut("A B C D", after))).toEqual(expected);
  });

  it("call the shorter parts moved, however many they are", () => {
    const spans = [
      [0, 1, 8],
      [1, 2, 9],
      [2, 10, 0],
    ].map(([start, end, fromStart]) => ({
      ...{ kind: "same", start, end },
      ...{ fromStart, fromEnd: fromStart + end - start },
    }));
    expect(describeParts({ status: "ready", spans })).toEqual(["moved 0-2"]);
  });

  it("take a dissolve for part of the new shot, and do not count what is unsure", () => {
    const spans = [
      { kind: "added", start: 0, end: 3, fromStart: null, fromEnd: null },
      { kind: "changed", start: 3, end: 3.25, fromStart: 0, fromEnd: 0.25 },
      { kind: "unsure", start: 3.25, end: 5, fromStart: 0.25, fromEnd: 2 },
    ];
    expect(describeParts({ status: "ready", spans })).toEqual(["new 0-3.25", "unsure 3.25-5"]);
    expect(countChanges({ status: "ready", spans })).toBe(1);
  });
});

describe("earlier threads", () => {
  const thread = (id, fields = {}) => ({
    id,
    ...at(12),
    resolved: false,
    deleted: false,
    replies: [],
    ...fields,
  });
  const copy = (id, videoId, commentId, fields = {}) =>
    thread(id, { copiedFrom: { videoId, commentId }, ...fields });
  const stack = (...lists) =>
    lists.map((threads, index) => ({ videoId: `v${index + 1}`, version: index + 1, threads }));
  const listed = (versions) =>
    earlierThreads(versions, () => undefined).map(({ id, writtenOn }) => `${id} on ${writtenOn.videoId}`);
  const placeOf = (fields, maps) =>
    earlierThreads(stack([thread("a", fields)], [], []), (id) => maps[id])[0].place;

  it("show a thread's newest copy, at the original's frame", () => {
    const versions = stack(
      [thread("a"), thread("b")],
      [copy("a2", "v1", "a")],
      [copy("b3", "v1", "b"), thread("c")],
    );
    expect(listed(versions)).toEqual(["a2 on v1", "b3 on v1"]);
    expect(mapsNeeded(versions)).toEqual(["v1"]);
  });

  it("take a copy as written where it is, if its origin is gone or comes later", () => {
    expect(listed(stack([copy("a", "gone", "x")], [copy("b", "gone", "y")]))).toEqual(["a on v1"]);
    expect(listed(stack([copy("a1", "v2", "a")], [thread("a")]))).toEqual([]);
    expect(listed(stack([copy("a1", "v2", "a")], [], []))).toEqual(["a1 on v1"]);
  });

  it("leave out a deleted thread, unless it has replies", () => {
    const threads = [
      thread("a", { deleted: true }),
      thread("b", { deleted: true, replies: [thread("reply")] }),
    ];
    expect(listed(stack(threads, []))).toEqual(["b on v1"]);
  });

  it("count each open thread once, as its newest copy says", () => {
    const versions = stack(
      [
        thread("a"),
        thread("b"),
        thread("c"),
        thread("d", { resolved: true }),
        thread("e", { deleted: true }),
      ],
      [copy("a2", "v1", "a"), copy("b2", "v1", "b", { resolved: true }), thread("f")],
    );
    expect(openThreads(versions).map(({ id }) => id)).toEqual(["a2", "c", "f"]);
  });

  it("stand where a member put them, and are the same only if the matcher agrees", () => {
    const maps = { v1: recut("A B", "N A B") };
    expect([
      placeOf({ places: { v3: 5 }, endSeconds: 14 }, maps),
      placeOf({ places: { v3: 22 } }, maps),
      placeOf({ places: { v3: null } }, maps),
    ]).toEqual([
      { state: "changed", timestampSeconds: 5, endSeconds: 7, byHand: true },
      { state: "same", timestampSeconds: 22, endSeconds: null, byHand: true },
      { state: "cut", timestampSeconds: null, endSeconds: null, nearSeconds: 22, byHand: true },
    ]);
  });

  it("carry a member's choice on to later versions", () => {
    const v1 = recut("A B", "A N");
    expect(mapsNeeded(stack([thread("a", { places: { v2: 5 } })], [], []))).toEqual(["v1", "v2"]);
    expect([
      placeOf({ places: { v2: 5 } }, { v1, v2: recut("N A", "A N") }),
      placeOf({ places: { v2: 5 } }, { v1, v2: recut("N A", "A") }),
      placeOf({ places: { v2: 5 } }, { v1 }),
      placeOf({ places: { v2: null } }, { v1 }),
      placeOf({ places: { v2: null } }, { v1: recut("A B", "B A") }),
      placeOf({ places: { elsewhere: 5 } }, { v1 }),
    ]).toMatchObject([
      { state: "changed", timestampSeconds: 15, byHand: true },
      { state: "cut", nearSeconds: 0 },
      { state: "pending", nearSeconds: 5 },
      { state: "cut", byHand: true },
      { state: "same", timestampSeconds: 2 },
      { state: "cut", nearSeconds: 10 },
    ]);
  });
});
