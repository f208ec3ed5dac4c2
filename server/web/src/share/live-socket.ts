import { LIVE_HEARTBEAT_INTERVAL, LIVE_PATH, type LiveMessage } from "@reelpass/shared/live";
import { API_PREFIX } from "@reelpass/shared/paths";
import { BEARER_PROTOCOL_PREFIX, GUEST_PROTOCOL_PREFIX, SYNC_PROTOCOL } from "@reelpass/shared/wire";
import { serverUrl } from "../server-url.ts";

const MIN_BACKOFF = 1000;
const MAX_BACKOFF = 30_000;

interface Listener {
  grantToken: string;
  guestKey: string;
  /** None for a collection's grid. */
  videoId?: string;
  onMessage(message: LiveMessage): void;
  onClose(): void;
}

/** Keeps a socket to the server open until it is stopped. Where a network allows none, it just keeps failing. */
export function openLiveSocket({ grantToken, guestKey, videoId, onMessage, onClose }: Listener) {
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
    const protocols = [SYNC_PROTOCOL, BEARER_PROTOCOL_PREFIX + grantToken, GUEST_PROTOCOL_PREFIX + guestKey];
    const query = `?videoChanges=true${videoId ? `&earlier=true&videoId=${videoId}` : ""}`;
    socket = new WebSocket(serverUrl.replace(/^http/, "ws") + API_PREFIX + LIVE_PATH + query, protocols);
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
