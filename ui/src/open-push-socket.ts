import { LIVE_HEARTBEAT_INTERVAL } from "@reelpass/shared/live";

const MIN_BACKOFF = 1000;
const MAX_BACKOFF = 30_000;

export interface PushListener<Message> {
  onMessage(message: Message): void;
  onClose(): void;
}

/**
 * Keeps a socket open, on which the server sends JSON and heartbeats, until it is stopped. Where a network allows
 * none, it just keeps failing.
 */
export function openPushSocket<Message>(
  url: string,
  protocols: string[],
  { onMessage, onClose }: PushListener<Message>,
) {
  let socket: WebSocket | undefined;
  let timer: ReturnType<typeof setTimeout>;
  let backoff = MIN_BACKOFF;

  function close(): void {
    clearTimeout(timer);
    if (socket) {
      Object.assign(socket, { onmessage: null, onclose: null }).close();
      socket = undefined;
      onClose();
    }
  }

  function reconnect(): void {
    close();
    // Spread out, so that a restarted server is not met by every page at once.
    timer = setTimeout(connect, backoff * (0.5 + Math.random()));
    backoff = Math.min(MAX_BACKOFF, 2 * backoff);
  }

  /** Reconnects if no message comes in time, since a connection can die without closing. */
  function expectMessage(): void {
    clearTimeout(timer);
    timer = setTimeout(reconnect, 2.5 * LIVE_HEARTBEAT_INTERVAL);
  }

  function connect(): void {
    socket = new WebSocket(url, protocols);
    socket.onclose = reconnect;
    socket.onmessage = ({ data }) => {
      backoff = MIN_BACKOFF;
      expectMessage();
      onMessage(JSON.parse(data));
    };
    expectMessage();
  }

  connect();
  return { close };
}
