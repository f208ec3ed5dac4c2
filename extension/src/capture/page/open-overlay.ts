// Lays drawings over the page's player, where the page's scripts cannot read them:
//
// - They are pixels of a canvas in a closed shadow root, so neither the DOM nor hit testing gives their shape.
// - The host is there for as long as the panel is, so its coming and going does not tell which frames have one.
// - The pointer and the keys go to a blank frame in that root. Its events do not reach the page, nor is it in `frames`.
//
// Styles are set through the CSSOM, which a page's content security policy does not stop.

import { toPoint } from "@reelpass/ui/review/drawing/strokes.ts";
import { paintOverlay } from "./paint-overlay.ts";
import { type Box, contentBox, pictureBox } from "./picture-box.ts";
import type { Overlay, OverlayInput } from "./player-protocol.ts";

const FILL = "position: absolute; inset: 0; width: 100%; height: 100%; border: 0";

function create<Name extends keyof HTMLElementTagNameMap>(name: Name, style: string) {
  const element = document.createElement(name);
  element.style.cssText = style;
  return element;
}

function boxesOf(video: HTMLVideoElement): { content: Box; picture: Box } {
  const style = getComputedStyle(video);
  const content = contentBox(video, style);
  const natural = { width: video.videoWidth, height: video.videoHeight };
  return { content, picture: pictureBox(content, natural, style) };
}

/** Finds a place for the host that is not inert: an open modal dialog or a full-screen element makes the rest so. */
function parentFor(video: HTMLVideoElement): Element {
  let element: Element | null | undefined = video.parentElement ?? (video.parentNode as ShadowRoot)?.host;
  while (element && (element.shadowRoot || !element.matches(":modal"))) {
    element = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  }
  return element ?? document.documentElement;
}

/** Creates the frame that takes the pointer and the keys. */
function createCatcher(video: HTMLVideoElement, onInput: (input: OverlayInput) => void): HTMLIFrameElement {
  const frame = create("iframe", `${FILL}; opacity: 0; pointer-events: auto`);
  frame.title = "Draw here";
  frame.addEventListener("load", () => {
    // Null in a sandboxed frame, whose children have origins of their own. Only the keyboard draws there.
    const root = frame.contentDocument?.documentElement;
    if (!root) {
      return onInput({ type: "sandboxed" });
    }
    root.style.cssText = "height: 100%; cursor: crosshair; touch-action: none; user-select: none";
    for (const phase of ["down", "move", "up"] as const) {
      root.addEventListener(`pointer${phase}`, ({ isPrimary, pointerId, button, clientX, clientY }) => {
        const isDown = phase === "down" && isPrimary && button === 0;
        if (isDown) {
          root.setPointerCapture(pointerId);
        }
        if (isDown || root.hasPointerCapture(pointerId)) {
          const { content, picture } = boxesOf(video);
          const [x, y] = [clientX + content.left - picture.left, clientY + content.top - picture.top];
          onInput({ type: "pointer", phase, point: toPoint(x / picture.width, y / picture.height) });
        }
      });
    }
    root.addEventListener("keydown", (event) => {
      const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
      if (!isCommand && !/^(Tab|F\d+)$/.test(event.key)) {
        event.preventDefault();
      }
      onInput({ type: "key", key: event.key, isShifted: event.shiftKey, isCommand });
    });
  });
  return frame;
}

/** Adds an empty overlay for a video, until `signal` aborts. */
export function openOverlay(
  video: HTMLVideoElement,
  onInput: (input: OverlayInput) => void,
  signal: AbortSignal,
) {
  const host = create("div", "all: initial !important; display: contents !important");
  // A popover is in the top layer, above every z-index and unmoved by any transform.
  const layer = create("div", "all: initial; position: fixed; overflow: hidden; pointer-events: none");
  layer.popover = "manual";
  const canvas = create("canvas", FILL);
  layer.append(canvas);
  host.attachShadow({ mode: "closed" }).append(layer);
  let overlay: Overlay = { strokes: [], isDrawing: false };
  let catcher: HTMLIFrameElement | undefined;
  let painted = "";
  let request = 0;

  /** Puts the layer on top of whatever has entered the top layer since. */
  function raise(): void {
    host.remove();
    parentFor(video).append(host);
    layer.showPopover();
  }

  function follow(): void {
    cancelAnimationFrame(request);
    if (host.parentNode !== parentFor(video)) {
      raise();
    }
    const { content, picture } = boxesOf(video);
    const layout = JSON.stringify([content, picture, devicePixelRatio]);
    if (layout !== painted) {
      painted = layout;
      for (const [name, pixels] of Object.entries(content)) {
        layer.style.setProperty(name, `${pixels}px`);
      }
      paintOverlay(canvas, overlay, content, picture);
    }
    if (overlay.isDrawing || overlay.strokes.length > 0) {
      request = requestAnimationFrame(follow);
    }
  }

  raise();
  document.addEventListener("fullscreenchange", raise, { signal });
  signal.addEventListener("abort", () => {
    cancelAnimationFrame(request);
    host.remove();
  });
  return {
    show(next: Overlay): void {
      overlay = next;
      painted = "";
      if (next.isDrawing && !catcher) {
        catcher = layer.appendChild(createCatcher(video, onInput));
      } else if (!next.isDrawing) {
        catcher?.remove();
        catcher = undefined;
      }
      follow();
    },
  };
}
