import { expect, it } from "vitest";
import { reduceRecorder } from "./recorder-state.ts";

/** The events come a second apart. */
const after = (...events) =>
  events.reduce(
    (state, event, index) => reduceRecorder(state, event.type ? event : { type: event }, 1000 * (index + 1)),
    { status: "recording", seconds: 0, countedAt: 0 },
  );

it("leaves pauses, and the time after the stop, out of the length", () => {
  expect(after("chunk", "pause", "chunk", "resume", "stop", "chunk").seconds).toBe(3);
});

it.each([
  [["pause", "pause"], "paused"],
  [["resume"], "recording"],
  [["pause", "stop"], "inactive"],
  [["stop", "pause", "resume"], "inactive"],
])("after %j it is %s", (events, status) => {
  expect(after(...events).status).toBe(status);
});

it("keeps the reason of the first stop, and gives none for the user's", () => {
  const forDrm = { type: "stop", reason: "DRM" };
  expect(after(forDrm, "stop").stopReason).toBe("DRM");
  expect(after("stop", forDrm).stopReason).toBeUndefined();
});

it("stops just short of the server's limit", () => {
  expect(after({ type: "written", bytes: 980, maxBytes: 1000 }).status).toBe("recording");
  expect(after({ type: "written", bytes: 981, maxBytes: 1000 })).toMatchObject({
    status: "inactive",
    stopReason: expect.stringContaining("the server's limit"),
  });
});

it.each([
  [new DOMException("Quota", "QuotaExceededError"), "This device's disk is full."],
  [new Error("The file is gone."), "The file is gone."],
])("stops and keeps no more after a write fails with %s", (error, stopReason) => {
  expect(after({ type: "writeFailed", error })).toMatchObject({
    status: "inactive",
    stopReason,
    hasLostChunk: true,
  });
});

it("says so when the browser gives up", () => {
  expect(after("browserError").stopReason).toBe("The browser stopped the recording.");
});
