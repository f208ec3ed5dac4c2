import { LIVE_PATH, type LiveMessage } from "@reelpass/shared/live";
import { API_PREFIX } from "@reelpass/shared/paths";
import { BEARER_PROTOCOL_PREFIX, GUEST_PROTOCOL_PREFIX, SYNC_PROTOCOL } from "@reelpass/shared/wire";
import { openPushSocket, type PushListener } from "@reelpass/ui/open-push-socket.ts";
import { serverUrl } from "../server-url.ts";

interface Listener extends PushListener<LiveMessage> {
  grantToken: string;
  guestKey: string;
  /** None for a collection's grid. */
  videoId?: string;
}

/** Opens the socket over which the server pushes a link's changes. */
export function openLiveSocket({ grantToken, guestKey, videoId, ...listener }: Listener) {
  const protocols = [SYNC_PROTOCOL, BEARER_PROTOCOL_PREFIX + grantToken, GUEST_PROTOCOL_PREFIX + guestKey];
  const query = `?videoChanges=true&together=true${videoId ? `&earlier=true&videoId=${videoId}` : ""}`;
  return openPushSocket(
    serverUrl.replace(/^http/, "ws") + API_PREFIX + LIVE_PATH + query,
    protocols,
    listener,
  );
}
