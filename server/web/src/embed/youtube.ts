import type { Provider } from "./provider.ts";

const STATE = { ended: 0, playing: 1, buffering: 3 };
const NOT_EMBEDDABLE = "Its owner lets this video play only on YouTube.";
const ERRORS: Record<number, string> = {
  100: "YouTube has removed this video, or it is private.",
  101: NOT_EMBEDDABLE,
  150: NOT_EMBEDDABLE,
};

interface Info {
  playerState?: number;
  currentTime?: number;
  duration?: number;
  playbackRate?: number;
  availablePlaybackRates?: number[];
}

const command = (func: string, ...args: unknown[]) => ({
  event: "command",
  func,
  args,
  id: 1,
  channel: "widget",
});

export const youtube: Provider = {
  address: (id) =>
    `https://www.youtube-nocookie.com/embed/${id}?enablejsapi=1&playsinline=1&rel=0&origin=${encodeURIComponent(location.origin)}`,
  handshake: { event: "listening", id: 1, channel: "widget" },
  parseState(message, send) {
    const { event, info } = message as { event?: string; info?: unknown };
    if (event === "onError") {
      return {
        problem: ERRORS[Number(info)] ?? `YouTube's player cannot play this video (error ${Number(info)}).`,
      };
    }
    if (event === "initialDelivery") {
      send(command("addEventListener", "onError"));
    } else if (event !== "infoDelivery") {
      return undefined;
    }
    const { playerState, currentTime, duration, playbackRate, availablePlaybackRates } = (info ?? {}) as Info;
    return {
      currentTime,
      duration: duration || undefined,
      playbackRate,
      speeds: availablePlaybackRates,
      ...(playerState !== undefined && {
        paused: playerState !== STATE.playing && playerState !== STATE.buffering,
        ended: playerState === STATE.ended,
      }),
    };
  },
  messagesFor: ({ currentTime, playbackRate, paused }) => [
    ...(currentTime === undefined ? [] : [command("seekTo", currentTime, true)]),
    ...(playbackRate === undefined ? [] : [command("setPlaybackRate", playbackRate)]),
    ...(paused === undefined ? [] : [command(paused ? "pauseVideo" : "playVideo")]),
  ],
};
