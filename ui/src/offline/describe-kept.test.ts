import { expect, it } from "vitest";
import { labelOf, reasonOf } from "./describe-kept.ts";

const progress = { doneBytes: 999, totalBytes: 1000 };

it.each([
  ["Kept offline", { isPlayable: true, quality: "full", state: "downloading", progress }],
  ["Smaller copy kept offline", { isPlayable: true, quality: "smaller", state: "kept" }],
  ["Downloading 99%", { state: "downloading", progress }],
  ["Download paused at 99%", { state: "paused", progress }],
  ["Waiting to download", { state: "blocked", problem: { reason: "preparing" } }],
  ["Not downloaded", { state: "blocked", progress, problem: { reason: "noRoom" } }],
])("labels a video “%s”", (label, status) => {
  expect(labelOf(status)).toBe(label);
});

it("explains a problem before a pause, and nothing for a video that is simply kept", () => {
  expect(reasonOf({ problem: { message: "No room." }, pause: "offline" })).toBe("No room.");
  expect(reasonOf({ pause: "offline" })).toContain("back online");
  expect(reasonOf({ heldFor: "unsentComments" })).toContain("comments");
  expect(reasonOf({ state: "kept" })).toBeUndefined();
});
