// One socket to the relay, with its own estimate of the server's clock.

import { SECOND } from "@reelpass/shared/time";
import type { TogetherMessage, TogetherRequest } from "@reelpass/shared/together/messages";
import { BEARER_PROTOCOL_PREFIX, SYNC_PROTOCOL } from "@reelpass/shared/wire";
import { createServerClock } from "./server-clock.ts";

/** Pings go out quickly until the clock rests on this many. */
const QUICK_PINGS = { count: 12, interval: 60 };
const PING_INTERVAL = 2 * SECOND;
/** A connection can die without closing. One that leaves a ping, or its opening, unanswered this long counts as lost. */
const SILENCE_LIMIT = 8 * SECOND;
/** The standard code for a connection that was lost. */
export const LOST = 1006;

interface ConnectionOptions {
  url: string;
  token: string;
  /** Returns the `start` or `join` that is sent on opening. */
  greeting(): TogetherRequest;
  /** Messages are held back until the first pong, so that their times can be read. */
  onMessage(message: TogetherMessage): void;
  onClose(code: number, reason: string): void;
}

export function openConnection({ url, token, greeting, onMessage, onClose }: ConnectionOptions) {
  const socket = new WebSocket(url.replace(/^http/, "ws"), [SYNC_PROTOCOL, BEARER_PROTOCOL_PREFIX + token]);
  const clock = createServerClock();
  const closed = new AbortController();
  const held: TogetherMessage[] = [];
  let waitingSince: number | undefined = performance.now();
  let unanswered = 0;
  let heardAt = Date.now();
  let timer = setTimeout(ping, SILENCE_LIMIT);

  function send(request: TogetherRequest): void {
    if (socket.readyState === socket.OPEN) {
      socket.send(JSON.stringify(request));
    }
  }

  function close(): void {
    closed.abort();
    clearTimeout(timer);
    socket.close();
  }

  function lose(code: number, reason = ""): void {
    close();
    onClose(code, reason);
  }

  function pingAfter(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(ping, delay);
  }

  function ping(): void {
    const sentAt = performance.now();
    waitingSince ??= sentAt;
    if (sentAt - waitingSince >= SILENCE_LIMIT) {
      lose(LOST);
      return;
    }
    send({ type: "ping", sentAt });
    unanswered += 1;
    pingAfter(clock.tripCount() + unanswered < QUICK_PINGS.count ? QUICK_PINGS.interval : PING_INTERVAL);
  }

  function receive(message: TogetherMessage): void {
    waitingSince = undefined;
    heardAt = Date.now();
    if (message.type === "pong") {
      const before = clock.tripCount();
      clock.record(message.sentAt, message.serverTime);
      unanswered -= 1;
      if (clock.tripCount() < before) {
        pingAfter(QUICK_PINGS.interval);
      }
    } else {
      held.push(message);
    }
    for (const each of clock.tripCount() > 0 ? held.splice(0) : []) {
      onMessage(each);
    }
  }

  function begin(): void {
    waitingSince = undefined;
    ping();
    send(greeting());
  }

  const { signal } = closed;
  socket.addEventListener("open", begin, { signal });
  socket.addEventListener("message", ({ data }) => receive(JSON.parse(data)), { signal });
  socket.addEventListener("close", ({ code, reason }) => lose(code, reason), { signal });
  return {
    send,
    close,
    now: clock.now,
    /** When the last message came. By the system clock, since the monotonic one may stop during sleep. */
    heardAt: () => heardAt,
    /** Checks the connection and the clock at once, as after a sleep. */
    probe: () => socket.readyState === socket.OPEN && ping(),
  };
}

export type Connection = ReturnType<typeof openConnection>;
