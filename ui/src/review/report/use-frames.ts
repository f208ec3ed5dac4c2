import type { MediaState, Playback } from "@reelpass/shared/api";
import { useContext, useEffect, useEffectEvent, useState } from "react";
import { createClock } from "../../player/clock.ts";
import { drawFrame } from "../../player/draw-frame.ts";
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

/** Reads the frames at `times` from a hidden video, one at a time and in order. Stops at the first that fails. */
export function useFrames(video: Partial<MediaState>, source: FrameSource | undefined, times: number[]) {
  const watermark = useContext(WatermarkContext);
  const [frames, setFrames] = useState<ReadonlyMap<number, string>>(new Map());
  const [hasFailed, setHasFailed] = useState(false);
  const distinct = [...new Set(times)];
  const wanted = distinct.slice(0, MAX_FRAMES).sort((first, second) => first - second);
  const missing = wanted.filter((time) => !frames.has(time));
  const isLoading = source !== undefined && missing.length > 0 && !hasFailed;

  const read = useEffectEvent(async (signal: AbortSignal) => {
    if (!source) {
      return;
    }
    const size = sizeOf(video, wanted.length);
    const clock = createClock(video);
    const least = Math.min(size.width, size.height);
    const seek = openFrames(source.playback, source.loadStreamPlayer, { size: least, signal });
    for (const time of missing) {
      const shown = await seek(clock.target(time));
      signal.throwIfAborted();
      const picture = drawFrame(shown, size, watermark).toDataURL("image/jpeg", 0.8);
      setFrames((before) => new Map(before).set(time, picture));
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
