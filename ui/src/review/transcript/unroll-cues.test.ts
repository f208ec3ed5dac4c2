import { parseCaptions } from "@reelpass/shared/parse-captions";
import { expect, it } from "vitest";
import { unrollCues } from "./unroll-cues.ts";

const inTurn = (...texts) => texts.map((text, start) => ({ start, end: start + 1, text }));

it("lists each line of automatic captions once, from when it first shows", () => {
  const file = [
    "WEBVTT",
    "00:00.000 --> 00:01.990 align:start\n \ngood<00:00:01.000><c> morning</c>",
    "00:01.990 --> 00:02.000\ngood morning\n ",
    "00:02.000 --> 00:03.990\ngood morning\nto you",
    "00:03.990 --> 00:04.000\nto you\n ",
    "00:04.000 --> 00:06.000\nto you\nto you",
  ].join("\n\n");
  expect(unrollCues(parseCaptions(file))).toEqual([
    { start: 0, end: 2, text: "good morning" },
    { start: 2, end: 4, text: "to you" },
    { start: 4, end: 6, text: "to you" },
  ]);
});

it.each([
  [inTurn("a", "a\nb", "a\nb\nc", "b\nc\nd", "c\nd"), ["a", "b", "c", "d"]],
  [inTurn("we", "we go", "we go\nwest", "we go\nwest now"), ["we go", "west now"]],
])("unrolls lines and words", (cues, expected) => {
  const before = structuredClone(cues);
  expect(unrollCues(cues).map(({ text }) => text)).toEqual(expected);
  expect(cues).toEqual(before);
});

it("keeps what an ordinary track really repeats", () => {
  const cues = inTurn("No", "No", "No way", "Why?", "Because");
  expect(unrollCues(cues)).toEqual(cues);
});
