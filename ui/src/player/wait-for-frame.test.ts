import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { waitForFrame } from "./wait-for-frame.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A video that is seeking to `currentTime`, with the two things that the browser does in either order. */
function seekingVideo(currentTime) {
  let callbacks = [];
  const element = Object.assign(new EventTarget(), {
    currentTime,
    seeking: true,
    readyState: 2,
    HAVE_CURRENT_DATA: 2,
    videoWidth: 320,
    requestVideoFrameCallback: (callback) => callbacks.push(callback),
  });
  const onFrame = vi.fn();
  void waitForFrame({ element }).then(onFrame);
  return {
    onFrame,
    async endSeek() {
      element.seeking = false;
      element.dispatchEvent(new Event("seeked"));
      await vi.advanceTimersByTimeAsync(0);
    },
    async present(mediaTime) {
      const due = callbacks;
      callbacks = [];
      for (const callback of due) {
        callback(0, { mediaTime });
      }
      await vi.advanceTimersByTimeAsync(0);
    },
  };
}

test("a frame is ready only when it is presented, and an earlier frame does not count", async () => {
  const video = seekingVideo(3.52);
  await video.endSeek();
  await video.present(0);
  expect(video.onFrame).not.toHaveBeenCalled();
  await video.present(3.5);
  expect(video.onFrame).toHaveBeenCalled();
});

test("a frame that is presented first is ready when its seek ends", async () => {
  const video = seekingVideo(3.52);
  await video.present(3.5);
  expect(video.onFrame).not.toHaveBeenCalled();
  await video.endSeek();
  expect(video.onFrame).toHaveBeenCalled();
});

test("a hidden tab, which presents nothing, still gets its frame", async () => {
  const video = seekingVideo(3.52);
  await video.endSeek();
  await vi.advanceTimersByTimeAsync(500);
  expect(video.onFrame).toHaveBeenCalled();
});
