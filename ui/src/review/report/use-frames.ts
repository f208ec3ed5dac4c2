import type { MediaState, Playback } from "@reelpass/shared/api";
import { useContext, useEffect, useEffectEvent, useState } from "react";
import { createClock } from "../../player/clock.ts";
import { drawFrame } from "../../player/draw-frame.ts";
import { loadPage } from "../../player/load-page.ts";
import { openFrames } from "../../player/open-frames.ts";
import type { LoadStreamPlayer } from "../../player/open-video.ts";
import { WatermarkContext } from "../../player/watermark.tsx";

/** Each frame is kept as a JPEG, and a long report's are smaller, which bounds the memory that printing takes. */
export const MAX_FRAMES = 1000;
const longerSideFor = (count: number) => (count > 200 ? 360 : 640);

export interface FrameSource {
  playback: Playback;
  loadStreamPlayer: LoadStreamPlayer;
}

function sizeOf({ width, height }: Partial<MediaState>, count: number) {
  const aspect = width && height ? width / height : 16 / 9;
  const side = longerSideFor(count);
  return { width: Math.round(side * Math.min(1, aspect)), height: Math.round(side / Math.max(1, aspect)) };
}

/** Returns a function that gives the frame or the page at a position, with the size to print it at. */
function openPictures(video: Partial<MediaState>, source: FrameSource, count: number, signal: AbortSignal) {
  const { playback, loadStreamPlayer } = source;
  if (playback.pages) {
    return async (index: number) => {
      const picture = await loadPage(playback.pages?.[index]);
      return { picture, size: sizeOf(picture, count) };
    };
  }
  const size = sizeOf(video, count);
  const clock = createClock(video);
  const seek = openFrames(playback, loadStreamPlayer, { size: Math.min(size.width, size.height), signal });
  return async (time: number) => ({ picture: await seek(clock.target(time)), size });
}

/** Reads the frames or pages at `times`, one at a time and in order. Stops at the first that fails. */
export function useFrames(video: Partial<MediaState>, source: FrameSource | undefined, times: number[]) {
  const watermark = useContext(WatermarkContext);
  const [frames, setFrames] = useState<ReadonlyMap<number, string>>(new Map());
  const [hasFailed, setHasFailed] = useState(false);
  // A comment from an earlier version can be on a page that this one lacks.
  const distinct = [...new Set(times)].filter((time) => time < (source?.playback.pages?.length ?? Infinity));
  const wanted = distinct.slice(0, MAX_FRAMES).sort((first, second) => first - second);
  const missing = wanted.filter((time) => !frames.has(time));
  const isLoading = source !== undefined && missing.length > 0 && !hasFailed;

  const read = useEffectEvent(async (signal: AbortSignal) => {
    if (!source) {
      return;
    }
    const pictureAt = openPictures(video, source, wanted.length, signal);
    for (const time of missing) {
      const { picture, size } = await pictureAt(time);
      signal.throwIfAborted();
      const url = drawFrame(picture, size, watermark).toDataURL("image/jpeg", 0.8);
      setFrames((before) => new Map(before).set(time, url));
    }
  });
  const job = isLoading && wanted.join();
  useEffect(() => {
    if (job) {
      const reading = new AbortController();
      read(reading.signal).catch(() => reading.signal.aborted || setHasFailed(true));
      return () => reading.abort();
    }
  }, [job]);

  return {
    frames,
    isLoading,
    loaded: wanted.length - missing.length,
    total: wanted.length,
    isCapped: distinct.length > MAX_FRAMES,
    hasFailed: hasFailed && missing.length > 0,
    retry: () => setHasFailed(false),
  };
}
