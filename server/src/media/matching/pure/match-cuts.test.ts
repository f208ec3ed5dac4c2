import type { Span } from "@reelpass/shared/rounds/cut-map";
import { frameAt } from "@reelpass/shared/timecode";
import { describe, expect, it } from "vitest";
import {
  black,
  boxed,
  type Frame,
  fingerprintsOf,
  noise,
  painted,
  shot,
  slide,
  talkingHead,
  withSound,
} from "../../../testing/synthetic-films.ts";
import { matchCuts } from "./match-cuts.ts";

const match = (before: Frame[], after: Frame[], fromFormat = {}, toFormat = {}) =>
  matchCuts(fingerprintsOf(before, fromFormat), fingerprintsOf(after, { encoding: 1, ...toFormat }));

/** Writes spans in frames at 25 a second, as "kind to<from". */
function listed(spans: Span[]) {
  const range = (start, end) => (start === null ? "" : `${Math.round(25 * start)}-${Math.round(25 * end)}`);
  return spans.map(
    ({ kind, what, start, end, fromStart, fromEnd }) =>
      `${what ?? kind} ${range(start, end)}<${range(fromStart, fromEnd)}`,
  );
}

const mapOf = (before: Frame[], after: Frame[]) => listed(match(before, after).spans);

/** Where a sure span puts a time, if one does. */
function placeOf(spans: Span[], seconds: number) {
  const span = spans.find(
    ({ kind, fromStart, fromEnd }) =>
      (kind === "same" || kind === "changed") && seconds + 0.001 >= fromStart && seconds + 0.001 < fromEnd,
  );
  return (
    span &&
    span.start +
      (Math.max(0, seconds - span.fromStart) * (span.end - span.start)) / (span.fromEnd - span.fromStart)
  );
}

const [a, b, c, d] = [1, 2, 3, 4].map((seed) => shot(seed, 50));
const film = [...a, ...b, ...c];
const withLogo = (frames: Frame[]) =>
  painted(frames, (level, x, y) => (x > 0.8 && x < 0.9 && y > 0.1 && y < 0.2 ? level + 30 : level));

describe("edits", () => {
  it("sees no change in a re-encode", () => {
    expect(match(film, film)).toEqual({
      spans: [{ kind: "same", start: 0, end: 6, fromStart: 0, fromEnd: 6 }],
    });
  });

  it("follows an insert, and a trim of one frame", () => {
    expect(mapOf(film, [...d, ...film.toSpliced(70, 1)])).toEqual([
      "added 0-50<",
      "same 50-120<0-70",
      "same 120-199<71-150",
      "removed <70-71",
    ]);
  });

  it("follows shots that were reordered, or used twice", () => {
    expect(mapOf(film, [...c, ...a, ...c, ...b])).toEqual([
      "same 0-50<100-150",
      "same 50-100<0-50",
      "same 100-150<100-150",
      "same 150-200<50-100",
    ]);
  });

  it("finds a shot of five frames", () => {
    expect(mapOf(film, [...c, ...a.slice(20, 25), ...b])).toContain("same 50-55<20-25");
  });

  it("calls a shot changed when another of the same length takes its place", () => {
    expect(mapOf(film, [...a, ...d, ...c])).toEqual([
      "same 0-50<0-50",
      "picture 50-100<50-100",
      "same 100-150<100-150",
    ]);
  });

  it("calls a shot removed when one of another length takes its place", () => {
    expect(mapOf(film, [...a, ...d.slice(10), ...c])).toContain("removed <50-100");
  });

  it("is unsure, and calls nothing removed, when nothing matches", () => {
    expect(mapOf(a, d)).toEqual(["unsure 0-50<", "unsure <0-50"]);
  });
});

describe("changes", () => {
  it("places a regraded shot exactly", () => {
    const graded = painted(b, (level) => 255 * (level / 255) ** 0.7);
    expect(mapOf(film, [...graded, ...a])).toEqual([
      "picture 0-50<50-100",
      "same 50-100<0-50",
      "removed <100-150",
    ]);
  });

  it("sees a logo on 1% of the picture, for just as long as it is there", () => {
    const after = film.toSpliced(61, 22, ...withLogo(film.slice(61, 83)));
    expect(mapOf(film, after)).toEqual(["same 0-61<0-61", "picture 61-83<61-83", "same 83-150<83-150"]);
  });

  it.each([0.5, 1.1, 1.5])("follows a shot at %d times its speed, and calls it changed", (speed) => {
    const long = shot(5, 120);
    const retimed = Array.from({ length: 120 / speed }, (_, frame) => long[Math.floor(frame * speed)]);
    const after = [...a, ...retimed, ...b];
    const { spans } = match([...a, ...long, ...b], after);
    const inside = spans.filter(({ fromStart, fromEnd }) => fromEnd > 2.6 && fromStart < 6.6);
    expect(new Set(inside.map(({ kind }) => kind))).toEqual(new Set(["changed"]));
    for (const frame of [12, 60, 108]) {
      const landed = long.indexOf(after[frameAt(placeOf(spans, (50 + frame) / 25), 25)]);
      expect(Math.abs(landed - frame)).toBeLessThanOrEqual(1);
    }
  });

  it("calls nothing removed where a dissolve replaces a cut", () => {
    const blend = painted(
      a.slice(25),
      (level, x, y, time) => level + ((b[time].at(x, y) - level) * time) / 25,
    );
    const { spans } = match([...a, ...b], [...a.slice(0, 25), ...blend, ...b.slice(25)]);
    expect(listed(spans).filter((span) => span.startsWith("removed"))).toEqual([]);
  });

  it("calls the picture changed when bars are drawn over it", () => {
    const matted = painted(film, (level, _, y) => (Math.abs(y - 0.5) > 1 / 3 ? 16 : level));
    expect(mapOf(film, matted)).toEqual(["picture 0-150<0-150"]);
  });

  it("sees a change in the sound alone", () => {
    const before = withSound(film, 1);
    const { spans } = match(before, before.toSpliced(50, 50, ...withSound(b, 2)));
    expect(spans).toMatchObject([
      { kind: "same" },
      { kind: "changed", what: "sound", start: expect.closeTo(2, 0.8), end: expect.closeTo(4, 0.8) },
      { kind: "same" },
    ]);
  });

  const withTimecode = (frames: Frame[]) =>
    painted(frames, (level, x, y, time) => {
      const digit = [time % 25, Math.floor(time / 25), 0, 0][Math.floor((0.65 - x) / 0.07)];
      return y > 0.85 && y < 0.95 && digit !== undefined ? 40 + 25 * noise(digit, Math.floor(32 * x)) : level;
    });

  it.each([
    ["both versions", withTimecode, withTimecode],
    ["the earlier version", withTimecode, (frames) => frames],
    ["the later version", (frames) => frames, withTimecode],
  ])("overlooks a timecode that is burnt into %s", (_, first, second) => {
    expect(mapOf(first(film), second([...d.slice(13), ...film]))).toEqual([
      "added 0-37<",
      "same 37-187<0-150",
    ]);
  });

  it.each([
    ["letterbox", [0, 1 / 6, 1, 2 / 3]],
    ["pillarbox", [0.125, 0, 0.75, 1]],
  ])("looks inside a %s, and says where the picture is", (_, area) => {
    const { spans, areas } = match(film, boxed([...b, ...a, ...c], area));
    expect(listed(spans)).toEqual(["same 0-50<50-100", "same 50-100<0-50", "same 100-150<100-150"]);
    expect(areas).toEqual({ from: [0, 0, 1, 1], to: area.map((share) => expect.closeTo(share, 1.7)) });
  });
});

describe("frame rates", () => {
  it.each([
    [24, 30],
    [30, 25],
    [25, 50],
    [30000 / 1001, 24],
  ])("puts each frame on one that shows it, from %d to %d a second", (fromRate, rate) => {
    const cut = [...d.slice(7), ...b, ...a];
    const after = Array.from(
      { length: Math.floor((cut.length * rate) / fromRate) },
      (_, frame) => cut[Math.floor(((frame + 0.3) * fromRate) / rate)],
    );
    const { spans } = match(film, after, { rate: fromRate }, { rate });
    const kept = film.filter((frame) => after.includes(frame));
    const landed = kept.map((frame) => after[frameAt(placeOf(spans, film.indexOf(frame) / fromRate), rate)]);
    expect(landed.map((frame) => film.indexOf(frame))).toEqual(kept.map((frame) => film.indexOf(frame)));
    expect(spans.filter(({ kind }) => kind === "changed")).toEqual([]);
  });

  it("follows a film that was sped up from 24 to 25", () => {
    expect(match(film, [...d, ...film], { rate: 24 }).spans).toEqual([
      { kind: "added", start: 0, end: 2, fromStart: null, fromEnd: null },
      { kind: "same", start: 2, end: 8, fromStart: 0, fromEnd: 6.25 },
    ]);
  });

  it("keeps the times of a variable rate", () => {
    const times = Array.from({ length: 151 }, (_, frame) => (frame + (frame && 0.8 * noise(frame))) / 25);
    const later = times.slice(30).map((time) => time - times[30]);
    const { spans } = match(film, film.slice(30), { times }, { times: later });
    expect(times.slice(30, 150).map((time) => placeOf(spans, time))).toEqual(
      later.slice(0, -1).map((time) => expect.closeTo(time, 4)),
    );
  });
});

describe("pictures that look alike", () => {
  it("places black by the shots on both sides", () => {
    const before = [...a, ...black(40), ...b];
    expect(mapOf(before, [...d, ...before])).toEqual(["added 0-50<", "same 50-190<0-140"]);
  });

  it("is unsure of black whose length has changed", () => {
    const { spans } = match([...a, ...black(60), ...b], [...a, ...black(35), ...b]);
    const around = spans.filter(
      ({ fromStart, fromEnd }) => fromStart !== null && fromStart < 4.3 && fromEnd > 2.1,
    );
    expect(new Set(around.map(({ kind }) => kind))).toEqual(new Set(["unsure"]));
    expect([placeOf(spans, 1), placeOf(spans, 5)]).toEqual([expect.closeTo(1), expect.closeTo(4)]);
  });

  const [one, two, three] = [11, 12, 13].map((seed) => slide(seed, 75));
  const deck = [...one, ...two, ...three];

  it("follows slides that were reordered", () => {
    expect(mapOf(deck, [...three, ...two, ...one])).toEqual([
      "same 0-75<150-225",
      "same 75-150<75-150",
      "same 150-225<0-75",
    ]);
  });

  it("keeps every moment of a shortened slide on that slide", () => {
    const { spans } = match(deck, deck.toSpliced(90, 40));
    const landed = two.map((_, frame) => frameAt(placeOf(spans, (75 + frame) / 25), 25));
    expect([Math.min(...landed), Math.max(...landed)]).toEqual([75, 109]);
    expect(spans.filter(({ kind }) => kind === "changed")).toHaveLength(1);
  });

  it("finds by the narration which part of a slide was cut", () => {
    const before = withSound(deck, 1);
    const { spans } = match(before, before.toSpliced(95, 30));
    expect([90, 110, 130].map((frame) => placeOf(spans, frame / 25))).toEqual([
      expect.closeTo(3.6),
      undefined,
      expect.closeTo(4),
    ]);
  });

  it("is not misled by music that stayed put while the slides moved", () => {
    const { spans } = match(withSound(deck, 1), withSound([...d.slice(20), ...deck], 1));
    expect(listed(spans)).toEqual(["added 0-30<", "sound 30-255<0-225"]);
  });

  it("calls a slide changed when a word on it was corrected", () => {
    const corrected = painted(two, (level, x, y) =>
      Math.abs(x - 0.5) < 0.03 && Math.abs(y - 0.48) < 0.03 ? level + 9 : level,
    );
    expect(mapOf(deck, [...one, ...corrected, ...three])).toEqual([
      "same 0-75<0-75",
      "picture 75-150<75-150",
      "same 150-225<150-225",
    ]);
  });

  it("finds the jump cuts in a talking head", () => {
    const take = talkingHead(1, 300);
    expect(mapOf(take, [...take.slice(200), ...take.slice(0, 80), ...take.slice(110, 200)])).toEqual([
      "same 0-100<200-300",
      "same 100-180<0-80",
      "same 180-270<110-200",
      "removed <80-110",
    ]);
  });

  /** A slide with a small speaker in its corner, who moves no more than an encoder's noise does. */
  const presented = (length: number) =>
    painted(
      slide(11, length),
      (level, x, y, time) => level + (x > 0.7 && y > 0.6 ? noise(time, 32 * x, 18 * y) : 0),
    );

  it("finds by the sound what was cut from a shot that hardly moves", () => {
    const before = withSound([...a, ...presented(150), ...b], 1);
    const { spans } = match(
      before,
      withLogo(before.toSpliced(60, 40).toSpliced(120, 0, ...withSound(presented(40), 2))),
    );
    expect([55, 80, 120, 170].map((frame) => placeOf(spans, frame / 25))).toEqual([
      expect.closeTo(55 / 25),
      undefined,
      expect.closeTo(80 / 25),
      expect.closeTo(170 / 25),
    ]);
  });

  it("keeps to the picture when the sound was slipped against it", () => {
    const before = withSound(film, 1);
    const slipped = before.map((frame, at) => ({ ...frame, sound: [1, at + 5] }));
    expect(mapOf(before, slipped)).toEqual(["sound 0-150<0-150"]);
  });

  it("does not take new black for the old because a logo lies over it", () => {
    const marked = painted([...black(25), ...b], (level, x, y) => level + (x > 0.85 && y < 0.15 ? 12 : 0));
    const { spans } = match([...a, ...black(30), ...b], [...a, ...black(30), ...d, ...marked]);
    expect(listed(spans)).toEqual(["same 0-80<0-80", "added 80-155<", "picture 155-205<80-130"]);
  });

  it("puts nothing on another take of the same speaker", () => {
    const take = talkingHead(1, 300);
    const { spans } = match(take, [...take.slice(0, 100), ...talkingHead(2, 130), ...take.slice(200)]);
    expect(take.slice(100, 200).flatMap((_, frame) => placeOf(spans, (100 + frame) / 25) ?? [])).toEqual([]);
  });
});

it.each(Array.from({ length: 12 }, (_, seed) => seed))(
  "covers both versions, and misplaces no moving frame, in random edit %i",
  (seed) => {
    let draws = 0;
    const below = (limit: number) => Math.floor(limit * noise(seed, draws++));
    const moving = [...a, ...b, ...c, ...d];
    const before = [...a, ...black(below(30)), ...b, ...slide(seed + 20, below(40)), ...c];
    const cut = Array.from({ length: 1 + below(6) }, () => {
      const [reel, start] = [below(4) ? before : d, below(45) + below(2) * below(100)];
      const piece = reel.slice(start % reel.length, (start % reel.length) + 1 + below(80));
      return below(4) ? piece : withLogo(piece).map((frame, at) => ({ ...frame, original: piece[at] }));
    }).flat();
    const rate = [25, 25, 30, 24][seed % 4];
    const after = Array.from(
      { length: Math.ceil((cut.length * rate) / 25) },
      (_, frame) => cut[Math.floor((frame * 25) / rate)],
    );
    const { spans } = match(before, after, {}, { rate });

    const present = spans.filter(({ start }) => start !== null);
    expect(spans.slice(0, present.length)).toEqual(present);
    expect([...present.map(({ start }) => start), expect.closeTo(after.length / rate, 5)]).toEqual([
      0,
      ...present.map(({ end }) => end),
    ]);
    let covered = 0;
    for (const { fromStart, fromEnd } of spans
      .filter((span) => span.fromStart !== null)
      .sort((x, y) => x.fromStart - y.fromStart)) {
      expect(fromStart).toBeLessThanOrEqual(covered);
      expect(fromEnd).toBeGreaterThan(fromStart);
      covered = Math.max(covered, fromEnd);
    }
    expect(covered).toBeCloseTo(before.length / 25, 5);

    const shown = after.map((frame) => frame.original ?? frame);
    const uses = (frames, frame) => frames.filter((each) => (each.original ?? each) === frame).length;
    const misplaced = before.flatMap((frame, index) => {
      const seconds = placeOf(spans, index / 25);
      const isInEveryUse = uses(after, frame) >= Math.max(1, uses(cut, frame));
      const isChecked = seconds !== undefined && moving.includes(frame) && isInEveryUse;
      return isChecked && shown[frameAt(seconds, rate)] !== frame ? index : [];
    });
    expect(misplaced).toEqual([]);
  },
);
