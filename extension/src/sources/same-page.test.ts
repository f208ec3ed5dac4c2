import { expect, it } from "vitest";
import { isFromSamePlace } from "./same-page.ts";

it.each([
  ["a video with the page's key", { sourceKey: "file", pageKey: "page" }, true],
  ["a video from before pages had keys", { sourceKey: "file" }, true],
  ["a video from the same path with another query", { sourceKey: "file", pageKey: "other" }, false],
  ["a recording of the tab", { sourceKey: "id" }, false],
])("decides whether the page's video follows %s", (_, value, expected) => {
  expect(isFromSamePlace({ id: "id", value }, { pageKey: "page", isPlainPage: true })).toBe(expected);
});
