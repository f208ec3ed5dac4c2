// YouTube's and Vimeo's players run in the server's /embed page, the only one whose policy lets them load.
import type { SharedVideo } from "@reelpass/shared/api";
import type { OpenMedia, Playable } from "./playable.ts";

export type EmbedState = Pick<
  Playable,
  "currentTime" | "duration" | "paused" | "playbackRate" | "speeds" | "problem"
> & { ended: boolean };
export type EmbedCommand = { currentTime?: number; playbackRate?: number; loop?: boolean; paused?: boolean };

class RemotePlayer extends EventTarget implements Playable {
  #state = {
    currentTime: 0,
    duration: Number.NaN,
    paused: true,
    playbackRate: 1,
    loop: false,
    speeds: [1],
    problem: undefined as string | undefined,
  };

  constructor(private readonly send: (command: EmbedCommand) => void) {
    super();
  }

  sync(state: Partial<EmbedState>): void {
    Object.assign(this.#state, state);
    this.dispatchEvent(new Event("timeupdate"));
  }

  #command(command: EmbedCommand): void {
    this.send(command);
    this.sync(command);
  }

  get duration() {
    return this.#state.duration;
  }

  get speeds() {
    return this.#state.speeds;
  }
  get problem() {
    return this.#state.problem;
  }
  get paused() {
    return this.#state.paused;
  }

  get currentTime() {
    return this.#state.currentTime;
  }

  set currentTime(currentTime) {
    this.#command({ currentTime });
  }

  get playbackRate() {
    return this.#state.playbackRate;
  }

  set playbackRate(playbackRate) {
    this.#command({ playbackRate });
  }

  get loop() {
    return this.#state.loop;
  }

  set loop(loop) {
    this.#command({ loop });
  }

  async play() {
    this.#command({ paused: false });
  }

  pause() {
    this.#command({ paused: true });
  }
}

export function openEmbed(
  serverUrl: string,
  embed: NonNullable<SharedVideo["embed"]>,
  startAt: number,
): OpenMedia {
  const { origin } = new URL(serverUrl);
  const frame = document.createElement("iframe");
  frame.title = "Video player";
  frame.allow = "autoplay; encrypted-media; fullscreen; picture-in-picture";
  frame.src = `${serverUrl}/embed#${new URLSearchParams({ ...embed, startAt: String(startAt) })}`;
  const media = new RemotePlayer((command) => frame.contentWindow?.postMessage(command, origin));
  const closed = new AbortController();
  addEventListener("message", ({ source, data }) => source === frame.contentWindow && media.sync(data), {
    signal: closed.signal,
  });
  // YouTube's terms forbid laying anything over its player.
  return {
    media,
    element: frame,
    mustStayUncovered: embed.provider === "youtube",
    close: () => closed.abort(),
  };
}
