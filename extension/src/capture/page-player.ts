import type { Playable } from "@reelpass/ui/player/playable.ts";
import type {
  FromPlayer,
  Overlay,
  OverlayInput,
  PlayerCommand,
  PlayerState,
  ToPlayer,
} from "./page/player-protocol.ts";

/** In milliseconds. The time moves in steps of this, so that two reads in one render agree. */
const TICK = 10;
/** In milliseconds. A playing video reports four times a second, so a longer silence means that it is stuck. */
const LONGEST_GUESS = 1000;

/** Stands for a video element in a page. A command shows at once, and between reports the time is extrapolated. */
export class PagePlayer extends EventTarget implements Playable {
  loop = false;
  #state: PlayerState;
  #seq = 0;
  readonly #send: (message: ToPlayer) => void;
  readonly #inputListeners = new Set<(input: OverlayInput) => void>();

  constructor(state: PlayerState, send: (message: ToPlayer) => void) {
    super();
    this.#state = state;
    this.#send = send;
  }

  receive(message: FromPlayer): void {
    if (message.type !== "state") {
      for (const listener of this.#inputListeners) {
        listener(message);
      }
    } else if (message.seq === this.#seq) {
      // A report that crossed a command would undo it for a moment.
      this.#state = message.state;
      this.dispatchEvent(new Event(message.event));
    }
  }

  onInput(listener: (input: OverlayInput) => void): () => void {
    this.#inputListeners.add(listener);
    return () => void this.#inputListeners.delete(listener);
  }

  showOverlay(overlay: Overlay): void {
    this.#send({ type: "overlay", overlay });
  }

  #command(command: PlayerCommand): void {
    const { currentTime } = this;
    this.#state = { ...this.#state, currentTime, isAdvancing: false, ...command };
    this.#send({ type: "command", seq: ++this.#seq, command });
    this.dispatchEvent(new Event("timeupdate"));
  }

  get currentTime(): number {
    const { currentTime, isAdvancing, readAt, playbackRate, duration } = this.#state;
    const elapsed = isAdvancing ? Math.max(0, Math.min(LONGEST_GUESS, Date.now() - readAt)) : 0;
    const guess = currentTime + ((elapsed - (elapsed % TICK)) / 1000) * playbackRate;
    return Math.min(guess, duration ?? guess);
  }

  set currentTime(currentTime) {
    this.#command({ currentTime });
  }

  get playbackRate(): number {
    return this.#state.playbackRate;
  }

  set playbackRate(playbackRate) {
    this.#command({ playbackRate });
  }

  get duration(): number {
    return this.#state.duration ?? Number.NaN;
  }

  get paused(): boolean {
    return this.#state.paused;
  }

  get seeking(): boolean {
    return this.#state.seeking;
  }

  async play(): Promise<void> {
    this.#command({ paused: false });
  }

  pause(): void {
    this.#command({ paused: true });
  }
}
