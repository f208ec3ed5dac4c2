import { expect, it, vi } from "vitest";
import { record } from "./record.ts";

it("ends a recording that is stopped while its player is still starting", async () => {
  const video = { play: () => new Promise(() => undefined), captureStream: vi.fn() };
  const stopper = new AbortController();
  const recording = record(video, stopper.signal);
  stopper.abort();
  await expect(recording).rejects.toThrow("nothing was recorded");
  expect(video.captureStream).not.toHaveBeenCalled();
});

it("says so when the page refuses to play", async () => {
  const video = { play: () => Promise.reject(new Error("NotAllowedError")) };
  await expect(record(video, new AbortController().signal)).rejects.toThrow("would not start the video");
});
