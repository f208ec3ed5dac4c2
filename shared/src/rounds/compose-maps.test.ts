// A cut here is a list of frames, each with the number of the frame that it was made from, so the truth is known.
import fc from "fast-check";
import { expect, it } from "vitest";
import { frameAt } from "../timecode.ts";
import { changedParts } from "./changed-parts.ts";
import { composeMaps, fillMap, hasOpenParts } from "./compose-maps.ts";
import { placeOn } from "./place.ts";

const RATE = 30000 / 1001;
const FRAMES = 30;
const RUNS = { seed: 25, numRuns: 200 };

const shot = fc.record({
  kind: fc.constantFrom("same", "same", "same", "changed", "added", "unsure"),
  from: fc.nat(FRAMES - 1),
  length: fc.integer({ min: 1, max: 12 }),
});
const edit = fc.array(shot, { minLength: 1, maxLength: 6 });

function apply(shots, fromCount) {
  const frames = [];
  const spans = [];
  for (const { kind, ...wanted } of shots) {
    const from = wanted.from % fromCount;
    const length = Math.min(wanted.length, fromCount - from);
    const side = kind === "added" ? [null, null] : [from / RATE, (from + length) / RATE];
    const [start, end] = [frames.length / RATE, (frames.length + length) / RATE];
    spans.push({ kind, start, end, fromStart: side[0], fromEnd: side[1] });
    frames.push(...Array.from({ length }, (_, at) => ({ kind, from: kind === "added" ? null : from + at })));
  }
  for (let frame = 0; frame < fromCount; frame++) {
    if (!frames.some(({ from }) => from === frame)) {
      spans.push({
        kind: "removed",
        start: null,
        end: null,
        fromStart: frame / RATE,
        fromEnd: (frame + 1) / RATE,
      });
    }
  }
  return { frames, map: { status: "ready", spans, frameRates: { from: RATE, to: RATE } } };
}

const toFrame = (seconds) => Math.round(seconds * RATE);

/** Reads a map back as frames, and checks that it covers both versions as the format requires. */
function framesOf({ spans }) {
  const frames = [];
  for (const { kind, start, end, fromStart } of spans.filter((span) => span.start !== null)) {
    expect(toFrame(start)).toBe(frames.length);
    for (let at = 0; at < toFrame(end - start); at++) {
      frames.push({ kind, from: fromStart === null ? null : toFrame(fromStart) + at });
    }
  }
  for (let frame = 0; frame < FRAMES; frame++) {
    const around = spans.filter(
      (span) => span.fromStart !== null && toFrame(span.fromStart) <= frame && frame < toFrame(span.fromEnd),
    );
    expect(around.length > 0 && (around.length === 1 || around.every(({ start }) => start !== null))).toBe(
      true,
    );
  }
  return frames;
}

function chain(...edits) {
  const steps = [];
  for (const shots of edits) {
    steps.push(apply(shots, steps.at(-1)?.frames.length ?? FRAMES));
  }
  return steps;
}

const isMatched = ({ kind }) => kind === "same" || kind === "changed";

it("composes to what following each frame through both edits gives", () => {
  const follows = (one, two) => {
    const [first, second] = chain(one, two);
    const expected = second.frames.map((frame) => {
      const before = first.frames[frame.from] ?? frame;
      const kinds = [frame.kind, before.kind];
      return {
        kind: ["unsure", "added", "changed", "same"].find((kind) => kinds.includes(kind)),
        from: before.from,
      };
    });
    expect(framesOf(composeMaps(first.map, second.map))).toEqual(expected);
  };
  fc.assert(fc.property(edit, edit, follows), RUNS);
});

it("composes three maps the same way in either grouping", () => {
  const isAssociative = (...edits) => {
    const [first, second, third] = chain(...edits).map(({ map }) => map);
    expect(framesOf(composeMaps(composeMaps(first, second), third))).toEqual(
      framesOf(composeMaps(first, composeMaps(second, third))),
    );
  };
  fc.assert(fc.property(edit, edit, edit, isAssociative), RUNS);
});

it("does not call a part removed that the next step is unsure of", () => {
  const lost = { kind: "unsure", start: null, end: null, fromStart: 1, fromEnd: 2 };
  const kept = { kind: "same", start: 0, end: 1, fromStart: 0, fromEnd: 1 };
  const first = { spans: [{ kind: "same", start: 0, end: 2, fromStart: 0, fromEnd: 2 }] };
  expect(composeMaps(first, { spans: [kept, lost] }).spans).toEqual([kept, lost]);
});

it("fills only what a direct match left open on both sides", () => {
  const fills = (one, other) => {
    const composed = apply(other, FRAMES);
    const direct = apply(one, FRAMES);
    const isTaken = (from) => direct.frames.some((frame) => isMatched(frame) && frame.from === from);
    const expected = direct.frames.map((frame, at) => {
      const offer = composed.frames[at];
      return isMatched(frame) || !offer || !isMatched(offer) || isTaken(offer.from)
        ? frame
        : { ...offer, ...(frame.kind === "added" && { kind: "changed" }) };
    });
    const filled = fillMap(direct.map, composed.map);
    expect(framesOf(filled)).toEqual(expected);
    expect(hasOpenParts(direct.map) || filled === direct.map).toBe(true);
    expect(fillMap(filled, composed.map)).toBe(filled);
  };
  fc.assert(fc.property(edit, edit, fills), RUNS);
});

it("places every frame on a frame that shows it, and keeps every time inside the video", () => {
  const places = (shots, length) => {
    const { frames, map } = apply(shots, FRAMES);
    for (let frame = 0; frame < FRAMES; frame++) {
      const moment = { timestampSeconds: frame / RATE, endSeconds: null, drawing: null };
      const { state, timestampSeconds, nearSeconds } = placeOn(map, moment);
      const uses = frames.filter(({ from }) => from === frame);
      const landed = frames[frameAt(timestampSeconds ?? nearSeconds, RATE)];
      expect(landed).toBeDefined();
      expect(uses.some(isMatched) ? landed : { kind: uses[0]?.kind ?? "cut", from: frame }).toEqual({
        kind: state,
        from: frame,
      });
      const range = placeOn(map, { ...moment, endSeconds: (frame + length) / RATE });
      expect(frameAt(range.endSeconds ?? range.nearSeconds, RATE)).toBeLessThan(frames.length);
    }
    const starts = changedParts(map).map(({ start }) => start);
    expect(starts).toEqual(starts.toSorted((first, second) => first - second));
  };
  fc.assert(fc.property(edit, fc.nat(10), places), RUNS);
});
