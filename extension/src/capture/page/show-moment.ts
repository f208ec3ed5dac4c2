import { videoWithId } from "./elements.ts";

// Moves the page's own player to a comment's moment, and lays the comment's drawing over it.

/** An SVG path in a box of this size, which is fitted to the player as its picture is. */
export interface Drawing {
  path: string;
  width: number;
  height: number;
}

let shown: AbortController | undefined;

function create(name: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) {
    element.setAttribute(attribute, value);
  }
  return element;
}

function draw(video: HTMLVideoElement, { path, width, height }: Drawing, signal: AbortSignal): void {
  const fit = { cover: "xMidYMid slice", fill: "none" }[getComputedStyle(video).objectFit] ?? "xMidYMid meet";
  const svg = create("svg", {
    viewBox: `0 0 ${width} ${height}`,
    preserveAspectRatio: fit,
    role: "img",
    "aria-label": "A comment's drawing",
  });
  svg.append(
    create("path", {
      d: path,
      fill: "none",
      stroke: "#ffd60a",
      "stroke-width": "7",
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    }),
  );
  // Set through the CSSOM, which a page's policy on styles does not stop.
  svg.style.cssText =
    "position: fixed; z-index: 2147483647; pointer-events: none; filter: drop-shadow(0 0 2px #000)";
  (video.closest("dialog") ?? document.documentElement).append(svg);
  signal.addEventListener("abort", () => svg.remove());
  (function follow() {
    const box = video.getBoundingClientRect();
    Object.assign(svg.style, {
      left: `${box.left}px`,
      top: `${box.top}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
    });
    if (!signal.aborted) {
      requestAnimationFrame(follow);
    }
  })();
}

/** Pauses the page's player at a time and overlays a drawing, which stays until the video plays or seeks. */
export function showMoment(elementId: string, seconds: number, drawing: Drawing | null): void {
  const video = videoWithId(elementId);
  shown?.abort();
  const ended = new AbortController();
  shown = ended;
  video.pause();
  video.currentTime = seconds;
  if (video.readyState === 0 && video.preload === "none") {
    video.preload = "auto";
  }
  video.scrollIntoView({ block: "nearest" });
  if (drawing) {
    draw(video, drawing, ended.signal);
    const endIfMoved = () =>
      (!video.paused || Math.abs(video.currentTime - Math.min(seconds, video.duration)) > 0.02) &&
      ended.abort();
    for (const name of ["play", "seeking", "emptied"]) {
      video.addEventListener(name, endIfMoved, { signal: ended.signal });
    }
  }
}
