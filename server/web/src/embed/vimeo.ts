import type { Provider } from "./provider.ts";

const EVENTS = ["play", "pause", "ended", "timeupdate", "seeked", "playbackratechange", "error"];
const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 2];
const PLAY_STATES: Record<string, { paused: boolean; ended: boolean }> = {
  play: { paused: false, ended: false },
  pause: { paused: true, ended: false },
  ended: { paused: true, ended: true },
};
const ERRORS: Record<string, string> = {
  PrivacyError: "Its owner does not let this video play outside Vimeo, or only on certain sites.",
  NotFoundError: "Vimeo has removed this video.",
};

interface Message {
  event?: string;
  method?: string;
  value?: number;
  data?: { seconds?: number; duration?: number; playbackRate?: number; name?: string; method?: string };
}

export const vimeo: Provider = {
  address(id) {
    const [number, hash] = id.split("/");
    return `https://player.vimeo.com/video/${number}?playsinline=1&dnt=1${hash ? `&h=${hash}` : ""}`;
  },
  handshake: { method: "ping" },
  parseState(message, send) {
    const { event = "", method, value, data = {} } = message as Message;
    if (event === "ready" || method === "ping") {
      for (const name of EVENTS) {
        send({ method: "addEventListener", value: name });
      }
      send({ method: "getDuration" });
      // Only some accounts' players change speed. The others answer this with an error.
      send({ method: "setPlaybackRate", value: 1 });
      return {};
    }
    if (event === "error") {
      // A video with a password asks for it in its own frame, and one refused command is no failure.
      const isFatal =
        data.name !== "PasswordError" && (data.method === "ready" || (data.name ?? "") in ERRORS);
      return isFatal ? { problem: ERRORS[data.name ?? ""] ?? "Vimeo's player cannot play this video." } : {};
    }
    if (method) {
      return { getDuration: { duration: value }, setPlaybackRate: { speeds: SPEEDS } }[method];
    }
    return {
      currentTime: data.seconds,
      duration: data.duration,
      playbackRate: data.playbackRate,
      ...PLAY_STATES[event],
    };
  },
  messagesFor: ({ currentTime, playbackRate, paused }) => [
    ...(currentTime === undefined ? [] : [{ method: "setCurrentTime", value: currentTime }]),
    ...(playbackRate === undefined ? [] : [{ method: "setPlaybackRate", value: playbackRate }]),
    ...(paused === undefined ? [] : [{ method: paused ? "pause" : "play" }]),
  ],
};
