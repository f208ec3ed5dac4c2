import { useEffect, useRef } from "react";
import { words } from "../messages/words.ts";
import type { Box } from "./overlay-box.ts";

/** In pixels. More would cost frames while playing. */
const MAX_WIDTH = 1920;
/** How often the result is added to itself. Each time doubles it, so that a slight regrade shows. */
const DOUBLINGS = 2;
/** In milliseconds. WebKit has the new frame only some time after it reports a seek. */
const SETTLE_TIME = 500;

export interface Layer {
  element: HTMLVideoElement;
  box: Box;
}

type Context = CanvasRenderingContext2D;

function drawOnBlack(context: Context, { element, box }: Layer): void {
  const { width, height } = context.canvas;
  context.globalCompositeOperation = "source-over";
  context.imageSmoothingQuality = "medium";
  context.fillRect(0, 0, width, height);
  context.drawImage(element, box[0] * width, box[1] * height, box[2] * width, box[3] * height);
}

/** Only draws, and never reads a pixel, so it also works on video from another origin. */
function paint(context: Context, spare: Context, layers: readonly Layer[]): void {
  // WebKit ignores the blend mode when it draws a video, so the second goes through a canvas of its own.
  for (const [index, layer] of layers.entries()) {
    drawOnBlack(index === 0 ? context : spare, layer);
  }
  context.globalCompositeOperation = "difference";
  context.drawImage(spare.canvas, 0, 0);
  context.globalCompositeOperation = "lighter";
  for (let pass = 0; pass < DOUBLINGS; pass++) {
    context.drawImage(context.canvas, 0, 0);
  }
}

/** Shows the difference of two videos: black where they agree. */
export function Difference({ layers, aspect }: { layers: readonly Layer[]; aspect: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    const spare = document.createElement("canvas").getContext("2d");
    let last = { state: "", at: 0 };
    let restUntil = 0;
    let frame = requestAnimationFrame(function update(now) {
      frame = requestAnimationFrame(update);
      if (!context || !spare || layers.some(({ element }) => element.seeking || element.readyState < 2)) {
        return;
      }
      // No finer than the smaller video, or its softness would show as a difference at every edge.
      const sharpest = layers.map(({ element, box }) => element.videoWidth / box[2]);
      const width = Math.round(Math.min(MAX_WIDTH, ...sharpest));
      const state = [width, ...layers.map(({ element }) => element.currentTime)].join();
      last = state === last.state ? last : { state, at: now };
      if (width > 0 && now - last.at < SETTLE_TIME && now >= restUntil) {
        const began = performance.now();
        const height = Math.round(width / aspect);
        for (const { canvas: each } of [context, spare]) {
          if (each.width !== width || each.height !== height) {
            Object.assign(each, { width, height });
          }
        }
        paint(context, spare, layers);
        // Where painting is slow, frames are dropped, so that the timer that keeps the videos in step still runs.
        restUntil = performance.now() + Math.min(SETTLE_TIME / 2, performance.now() - began);
      }
    });
    return () => cancelAnimationFrame(frame);
  }, [layers, aspect]);
  return (
    <canvas
      ref={canvas}
      className="compare-difference"
      role="img"
      aria-label={words.versions.differenceHint}
    />
  );
}
