import { LIMITS } from "@reelpass/shared/limits";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createClock } from "../../player/clock.ts";
import { isOnScreen, openComposer, reduceComposer } from "./composer-state.ts";
import { EMPTY_DRAFT, isEmptyDraft, mergeDrafts, momentOf, toFrameOf } from "./draft.ts";

const LONG = { frameRate: 25, duration: 60 };
const points = [
  [0.1, 0.1],
  [0.5, 0.5],
];
const LINE = { tool: "pen", points };
const PIN = { tool: "pen", points, pin: true };
const PEN = { tool: "pen", isByKeyboard: false };

const type = (text) => ({ type: "typed", text });
const draw = (stroke = LINE) => ({ type: "drew", stroke });
const general = (isGeneral) => ({ type: "choseGeneral", isGeneral });
const [I, O, MOVE, UNDO, ESCAPE, PLAY] = [
  "markedStart",
  "markedEnd",
  "moved",
  "undid",
  "escaped",
  "played",
].map((name) => ({ type: name }));

function playheadOn(video, now) {
  const clock = createClock(video);
  return { now, toFrame: toFrameOf(clock, video.duration), slack: clock.frameSeconds / 2 };
}

/** Runs events, among which a number is a seek to that second. */
function after(steps, { video = LONG, draft } = {}) {
  let playhead = playheadOn(video, 0);
  let state = openComposer(draft);
  for (const step of steps) {
    playhead = typeof step === "number" ? playheadOn(video, step) : playhead;
    state = reduceComposer(state, typeof step === "number" ? { type: "sought" } : step, playhead);
  }
  const moment = momentOf(state.draft, playhead);
  return { ...state, moment, times: [moment.timestampSeconds, moment.endSeconds] };
}

describe("a presenter's sketch", () => {
  const SKETCH = { ...draw(), isSketch: true };

  it.each([
    ["goes on playing", [2, SKETCH, SKETCH, PLAY], 0],
    ["goes on seeking", [2, SKETCH, 9], 0],
    ["stays on its own frame", [2, SKETCH, 2.01], 1],
    ["stays once it has words", [2, SKETCH, type("Here"), PLAY, 9], 1],
    ["stays in a range", [2, I, 4, O, SKETCH, PLAY, 9], 1],
    ["stays with a stroke from before presenting", [2, draw(), SKETCH, PLAY, 9], 2],
  ])("%s", (_, steps, strokes) => {
    expect(after(steps).draft.drawing).toHaveLength(strokes);
  });

  it("does not stretch to the next one's frame", () => {
    expect(after([2, SKETCH, PLAY, 9, SKETCH]).times).toEqual([9, null]);
  });
});

describe("a comment's time", () => {
  it("is the frame on which typing began", () => {
    expect(after([2.01, type("a"), 9, type("ab")]).times).toEqual([2, null]);
  });

  it.each([
    ["I", [I]],
    ["O", [O]],
    ["a tool and Escape", [{ type: "picked", pick: PEN }, ESCAPE]],
    ["a tool", [{ type: "picked", pick: PEN }]],
    ["a stroke that was undone", [draw(), UNDO]],
    ["a pin", [draw(PIN)]],
    ["text that was erased", [type("a"), type("")]],
    ["a file that was removed", ["files", undefined].map((filesKey) => ({ type: "attached", filesKey }))],
    ["a range that was removed", [I, 3, O, { type: "removedRange" }]],
    ["going general and back", [general(true), general(false)]],
    ["a comment that was sent", [type("a"), { type: "sent" }]],
  ])("is not held back by %s", (_, steps) => {
    expect(after([2, ...steps, PLAY, 9, type("Here")]).times).toEqual([9, null]);
  });

  it("stays where a file was attached", () => {
    expect(after([2, { type: "attached", filesKey: "files" }, 9]).times).toEqual([2, null]);
  });
});

describe("a range", () => {
  const RANGE = [2, I, PLAY, 5, O];

  it.each([
    ["I, playing on and O", RANGE],
    ["O before I's frame", [5, I, 2, O]],
    ["O twice", [2, O, 5, O]],
    ["typing and O", [2, type("a"), 5, O]],
  ])("is made by %s", (_, steps) => {
    expect(after(steps).times).toEqual([2, 5]);
  });

  it.each([
    ["erasing the text", [type("a"), type(""), 9, type("b")]],
    ["undoing a stroke", [3, draw(), UNDO]],
    ["undoing a stroke outside it", [9, draw(), UNDO]],
    ["Escape and playing", [ESCAPE, PLAY, 9]],
    ["putting a tool away", [PEN, null].map((pick) => ({ type: "picked", pick }))],
    ["going general and back", [general(true), 9, type("a"), general(false)]],
  ])("survives %s", (_, steps) => {
    expect(after([...RANGE, ...steps]).times).toEqual([2, 5]);
  });

  it("is worth storing before it has any text", () => {
    expect(isEmptyDraft(after(RANGE).draft)).toBe(false);
  });

  it("keeps its length on Move here, as far as the video goes", () => {
    expect(after([...RANGE, 20, MOVE]).times).toEqual([20, 23]);
    expect(after([...RANGE, 59, MOVE]).times).toEqual([59, 59.96]);
  });

  it("keeps its end on I, unless that is passed", () => {
    expect(after([...RANGE, 3, I]).times).toEqual([3, 5]);
    expect(after([...RANGE, 7, I, 9, O]).times).toEqual([7, 9]);
  });
});

describe("a stroke", () => {
  it("lands on the frame on screen, not where the tool was picked or the text begun", () => {
    expect(after([2, { type: "picked", pick: PEN }, 8, draw()]).times).toEqual([8, null]);
    expect(after([2, type("a"), 8, draw()]).times).toEqual([8, null]);
  });

  it("widens the comment to a range, so that an earlier stroke keeps its frame too", () => {
    expect(after([2, draw(), 8, draw()]).times).toEqual([2, 8]);
    expect(after([2, draw(), 8, draw(), UNDO]).times).toEqual([2, null]);
  });

  it("gives a general comment a time, until it is undone", () => {
    expect(after([general(true), type("a"), 8, draw()]).moment).toMatchObject({ timestampSeconds: 8 });
    expect(after([general(true), type("a"), 8, draw(), UNDO]).moment.general).toBe(true);
  });

  it("is never dropped to make a comment general", () => {
    expect(after([draw(), general(true)]).moment.drawing).toEqual([LINE]);
  });
});

describe("a pin", () => {
  const other = { ...PIN, points: points.toReversed() };

  it("moves on a second click, and takes the comment along", () => {
    const { moment } = after([2, draw(PIN), type("a"), 8, draw(other)]);
    expect(moment).toEqual({ timestampSeconds: 8, endSeconds: null, drawing: [other] });
    expect(after([draw(PIN), draw(), draw(other)]).draft.drawing).toEqual([LINE, other]);
  });

  it.each([[ESCAPE], [PLAY], [9]])("goes on %j while it is alone, and stays once it has words", (step) => {
    expect(isEmptyDraft(after([2, draw(PIN), type(" "), step]).draft)).toBe(true);
    expect(after([2, draw(PIN), type("a"), step]).draft.drawing).toEqual([PIN]);
  });

  it("is not added to a full drawing, which the server would refuse", () => {
    const strokes = Array(LIMITS.drawingStrokes).fill(draw());
    expect(after([...strokes, draw(PIN)]).draft.drawing).toHaveLength(LIMITS.drawingStrokes);
  });

  it("gives the comment its time back when it is removed", () => {
    expect(after([2, type("a"), 8, draw(PIN), 9, draw(other), UNDO]).times).toEqual([2, null]);
  });
});

it("sends a general comment with no time, range or drawing", () => {
  expect(after([2, I, 5, O, type("a"), general(true)]).moment).toEqual({
    general: true,
    timestampSeconds: 0,
  });
});

it("starts each comment as timed and for the team only", () => {
  const steps = [general(true), { type: "choseAudience", isInternal: false }, type("a"), { type: "sent" }];
  expect(after(steps).draft).toEqual(EMPTY_DRAFT);
});

it("does not touch the draft while the video only plays, or it would take over another tab's", () => {
  const draft = { ...EMPTY_DRAFT, text: "a", at: 2 };
  expect(after([PLAY, 9, ESCAPE, { type: "picked", pick: null }], { draft }).draft).toBe(draft);
});

it.each([
  [{ at: 50, end: null }, { frameRate: 25, duration: 10 }, [9.96, null]],
  [{ at: 5, end: 50 }, { frameRate: 25, duration: 10 }, [5, 9.96]],
  [{ at: 40, end: 50 }, { frameRate: 25, duration: 10 }, [9.96, null]],
  [{ at: 50, end: null }, { frameRate: null, duration: 10 }, [10, null]],
])("fits a draft at %j into the shorter version %j", (times, video, expected) => {
  expect(after([type("ab")], { video, draft: { ...EMPTY_DRAFT, text: "a", ...times } }).times).toEqual(
    expected,
  );
});

it("keeps returned words from the guests if they were meant for the team", () => {
  const present = { ...EMPTY_DRAFT, text: "For all", at: 2, isInternal: false };
  expect(mergeDrafts(present, { ...EMPTY_DRAFT, text: "For us", isInternal: true })).toMatchObject({
    text: "For all\nFor us",
    at: 2,
    isInternal: true,
  });
});

const anyVideo = fc.record({
  frameRate: fc.constantFrom(25, 24_000 / 1001, 60, null),
  duration: fc.constantFrom(3, 12.5, 90),
});
const anyStep = fc.oneof(
  fc.constantFrom(I, O, MOVE, UNDO, ESCAPE, PLAY, draw(), draw(PIN), general(true), general(false)),
  fc.constantFrom(type(""), type("a"), type("ab"), { type: "removedRange" }, { type: "picked", pick: PEN }),
  fc.record({ seekTo: fc.double({ min: 0, max: 1, noNaN: true }) }),
  fc.record({ reopenOn: anyVideo }),
);

it("sends the time that it shows, inside the video, whatever is pressed and wherever the draft is carried", () => {
  const property = fc.property(
    anyVideo,
    fc.array(anyStep, { maxLength: 40, size: "max" }),
    (first, steps) => {
      let [video, now, state] = [first, 0, openComposer()];
      for (const step of steps) {
        video = step.reopenOn ?? video;
        now = "seekTo" in step ? step.seekTo * video.duration : Math.min(now, video.duration);
        const playhead = playheadOn(video, now);
        const clock = createClock(video);
        const shown = momentOf(state.draft, playhead);
        state = step.reopenOn
          ? openComposer(JSON.parse(JSON.stringify(state.draft)))
          : reduceComposer(state, step.type ? step : { type: "sought" }, playhead);
        const sent = momentOf(state.draft, playhead);
        const { timestampSeconds: start, endSeconds: end } = sent;

        if (step.type === "typed" && step.text !== "") {
          expect(sent).toEqual(shown);
        }
        if (step.type === "drew") {
          expect(sent.drawing.at(-1)).toBe(step.stroke);
          expect(isOnScreen(state.draft, playhead)).toBe(true);
        }
        if (state.draft.text !== "") {
          expect(momentOf(state.draft, playheadOn(video, video.duration - now))).toEqual(sent);
        }
        // A label clamps and rounds to a frame, so it is true only of times that need neither.
        expect([clock.pin(start), clock.pin(end ?? start)]).toEqual([start, end ?? start]);
        expect(end ?? start).toBeLessThanOrEqual(video.duration);
        expect(end ?? Number.POSITIVE_INFINITY).toBeGreaterThan(start);
        expect(state.draft.drawing.filter(({ pin }) => pin).length).toBeLessThan(2);
        expect(sent.general && state.draft.drawing.length > 0).toBeFalsy();
      }
    },
  );
  fc.assert(property, { seed: 24, numRuns: 500 });
});
