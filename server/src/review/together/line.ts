// The sending side of one socket. A browser answers a websocket ping when it has read everything before it, even in
// a background tab. So pings show both that the line is alive and how much is still on its way, which
// `bufferedAmount` does not: the kernel would queue seconds of stale messages before that rose.

import type { WebSocket } from "ws";

/** A socket with this much unconfirmed is sent nothing more that can be skipped. */
const WINDOW_BYTES = 32_000;
const CONFIRM_EVERY_BYTES = WINDOW_BYTES / 4;
/** Only a client that sends requests and reads no replies gets this far. */
const MAX_UNSENT_BYTES = 1_000_000;

export class Line {
  /** Ticks since anything came from the other end. */
  silentTicks = 0;
  #sent = 0;
  #asked = 0;
  #confirmed = 0;

  constructor(
    private readonly socket: WebSocket,
    onRoom: () => void,
  ) {
    socket.on("message", () => {
      this.silentTicks = 0;
    });
    socket.on("pong", (data) => {
      const wasFull = this.isFull;
      this.silentTicks = 0;
      this.#confirmed = Math.max(this.#confirmed, Number(String(data)) || 0);
      if (wasFull) {
        onRoom();
      }
    });
  }

  get isFull(): boolean {
    return Math.max(this.#sent - this.#confirmed, this.socket.bufferedAmount) > WINDOW_BYTES;
  }

  send(frame: Buffer): void {
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) {
      this.socket.terminate();
      return;
    }
    this.socket.send(frame, { binary: false });
    this.#sent += frame.length;
    if (this.#sent - this.#asked >= CONFIRM_EVERY_BYTES) {
      this.#ask();
    }
  }

  tick(): void {
    this.silentTicks += 1;
    this.#ask();
  }

  #ask(): void {
    this.#asked = this.#sent;
    this.socket.ping(String(this.#sent));
  }
}
