import { expect, it } from "vitest";
import { markDirections } from "./text-direction.ts";

it.each([
  ["iPhone הוא טלפון.", "he", "\u200f"],
  ["Google Chrome رائع", "ar-x-2", "\u200f"],
  ["iPhone הוא טלפון.", "und", "\u200f"],
  ["שלום means peace.", "en", "\u200e"],
  ["שלום, iPhone", "he", ""],
  ["Only English.", "he", ""],
  ["Say שלום to her.", "en", ""],
])("marks each line of %j in %s", (line, language, mark) => {
  expect(markDirections(`${line}\n${line}`, language)).toBe(`${mark}${line}\n${mark}${line}`);
});
