import { expect, it } from "vitest";
import { hasSameLength } from "./footage.ts";

const MINUTE = { frames: 1500, seconds: 59.96, soundSeconds: 59.98, slack: 0 };

it.each([
  ["rounded times", {}, { seconds: 59.97, soundSeconds: 59.9 }, true],
  ["padded sound", {}, { soundSeconds: 61 }, true],
  ["a short picture", {}, { seconds: 59 }, false],
  ["a slowed picture", {}, { seconds: 61 }, false],
  ["sound that stops early", {}, { soundSeconds: 59 }, false],
  ["no sound", {}, { soundSeconds: 0 }, false],
  ["a gap in the clock that was kept", { slack: 20.5 }, { seconds: 79.96 }, true],
  ["only the first of two joined parts", { slack: 0.5 }, { seconds: 30 }, false],
])("judges the length of a copy with %s", (_, source, copy, isSame) => {
  expect(hasSameLength({ ...MINUTE, ...source }, { ...MINUTE, ...copy })).toBe(isSame);
});
