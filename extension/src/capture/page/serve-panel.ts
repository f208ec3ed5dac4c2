import type { Browser } from "wxt/browser";
import { elementWithId } from "./elements.ts";
import { openOverlay } from "./open-overlay.ts";
import type { FromPlayer, PlayerCommand, PlayerState, ToPlayer } from "./player-protocol.ts";

const EVENTS = "timeupdate seeking seeked play playing pause waiting ratechange durationchange".split(" ");

function stateOf(video: HTMLVideoElement): PlayerState {
  const { currentTime, duration, paused, seeking, playbackRate } = video;
  return {
    ...{ currentTime, paused, seeking, playbackRate },
    duration: Number.isFinite(duration) ? duration : null,
    isAdvancing: !paused && !seeking && video.readyState >= video.HAVE_FUTURE_DATA,
    readAt: Date.now(),
  };
}

/** Makes a player that loads nothing until it is played show a frame, and puts its attribute back afterwards. */
function preload(video: HTMLVideoElement, signal: AbortSignal): void {
  if (video.readyState === video.HAVE_NOTHING && video.getAttribute("preload") === "none") {
    video.preload = "auto";
    signal.addEventListener("abort", () => video.setAttribute("preload", "none"));
  }
}

function attach(video: HTMLVideoElement, post: (message: FromPlayer) => void, signal: AbortSignal) {
  const overlay = openOverlay(video, post, signal);
  let seq = 0;
  const report = (event: string) => post({ type: "state", event, seq, state: stateOf(video) });

  function obey({ paused, currentTime, playbackRate }: PlayerCommand): void {
    if (paused) {
      video.pause();
    }
    if (currentTime !== undefined) {
      preload(video, signal);
      video.currentTime = currentTime;
      video.scrollIntoView({ block: "nearest" });
    }
    if (playbackRate !== undefined) {
      video.playbackRate = playbackRate;
    }
    if (paused === false) {
      // The browser may refuse to play until the page is clicked. The panel then shows it as paused.
      video.play().catch(() => report("pause"));
    }
  }

  for (const event of EVENTS) {
    video.addEventListener(event, () => report(event), { signal });
  }
  report("timeupdate");
  return (message: ToPlayer) => {
    if (message.type === "overlay") {
      overlay.show(message.overlay);
    } else if (message.type === "command") {
      seq = message.seq;
      obey(message.command);
      report("timeupdate");
    }
  };
}

/** Lets the side panel follow and control one video. All that it adds to the page goes when the port closes. */
export function servePanel(port: Browser.runtime.Port): void {
  const closed = new AbortController();
  const { signal } = closed;
  let handle: ((message: ToPlayer) => void) | undefined;

  function close(): void {
    closed.abort();
    port.disconnect();
  }

  function post(message: FromPlayer): void {
    try {
      port.postMessage(message);
    } catch {
      // The extension was updated or removed, which closes its ports without an event.
      closed.abort();
    }
  }

  port.onDisconnect.addListener(() => closed.abort());
  port.onMessage.addListener((message: ToPlayer) => {
    if (message.type !== "attach") {
      return handle?.(message);
    }
    const video = elementWithId(message.elementId);
    if (!(video instanceof HTMLVideoElement && video.isConnected)) {
      return close();
    }
    // The element is about to play something else, whose times must not be taken for this video's.
    video.addEventListener("emptied", close, { signal });
    addEventListener("pagehide", close, { signal });
    handle = attach(video, post, signal);
  });
}
