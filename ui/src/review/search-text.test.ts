import { expect, it } from "vitest";
import { findMatches, toSearchable } from "./search-text.ts";

it.each([
  ["Café or CAFE", "cafe", ["Café", "CAFE"]],
  ["🎬 It’s\nhere", "it's here", ["It’s\nhere"]],
  ["Große Straße", "STRASSE", ["Straße"]],
  ["これはガイドです", "ｶﾞｲﾄﾞ", ["ガイド"]],
  ["a.c abc", "a.c", ["a.c"]],
])("in %j, finds %j", (text, typed, found) => {
  expect(findMatches(text, toSearchable(typed)).map(({ start, end }) => text.slice(start, end))).toEqual(
    found,
  );
});
