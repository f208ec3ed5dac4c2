// `/grant/live`: a socket on which a share page is pushed changes, so that it need not poll.

import { LIVE_HEARTBEAT_INTERVAL, LIVE_PATH } from "@reelpass/shared/live";
import { API_PREFIX } from "@reelpass/shared/paths";
import { SECOND } from "@reelpass/shared/time";
import { BEARER_PROTOCOL_PREFIX, CLOSE, GUEST_PROTOCOL_PREFIX } from "@reelpass/shared/wire";
import type { WebSocket } from "ws";
import { protocolValue, type SocketEndpoint } from "../../platform/http/sockets.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { findGrant } from "../../sharing/access/grant-route.ts";
import { findGuestHash } from "../../sharing/viewers/proven-browsers.ts";
import { LinkWatchers, type LiveNeeds, sendLive, type Watcher } from "./link-watchers.ts";

/** Grants and links also end by the clock, and a notice from another process can be lost. */
const RECHECK_INTERVAL = 1.5 * SECOND;
const MAX_SOCKETS_PER_GRANT = 100;

export function createLiveEndpoint(needs: LiveNeeds): SocketEndpoint & { stop(): void } {
  const links = new Map<string, LinkWatchers>();

  function refresh(teamId?: string): void {
    for (const link of links.values()) {
      if (teamId === undefined || link.teamId === teamId) {
        link.refresh();
      }
    }
  }

  function beat(): void {
    for (const { watchers } of links.values()) {
      for (const socket of watchers.keys()) {
        sendLive(socket, { type: "heartbeat" });
      }
    }
  }

  function join(socket: WebSocket, guest: Watcher["guest"], wanted: string | undefined): void {
    const link = links.get(guest.linkId) ?? new LinkWatchers(needs, guest.teamId);
    const own = [...link.watchers.values()].filter((other) => other.guest.tokenHash === guest.tokenHash);
    if (own.length >= MAX_SOCKETS_PER_GRANT) {
      socket.close(CLOSE.overLimit, `One grant can hold at most ${MAX_SOCKETS_PER_GRANT} sockets.`);
      return;
    }
    links.set(guest.linkId, link);
    link.watchers.set(socket, { guest, wanted });
    socket.on("close", () => {
      link.watchers.delete(socket);
      if (link.watchers.size === 0) {
        links.delete(guest.linkId);
      }
    });
    link.refresh();
  }

  needs.database.listen((notice) => notice.type === "team" && refresh(notice.teamId));
  const timers = [setInterval(refresh, RECHECK_INTERVAL), setInterval(beat, LIVE_HEARTBEAT_INTERVAL)];

  return {
    path: new RegExp(`^${API_PREFIX}${LIVE_PATH}$`),
    // A page only listens.
    maxPayload: 128,
    async prepare(request) {
      try {
        const grant = await findGrant(needs, hashToken(protocolValue(request, BEARER_PROTOCOL_PREFIX) ?? ""));
        const wanted = new URLSearchParams(request.url?.split("?")[1]).get("videoId") || undefined;
        const guestKey = protocolValue(request, GUEST_PROTOCOL_PREFIX);
        const guest = grant && {
          ...grant,
          guestHash: await findGuestHash(needs.database.sql, grant, guestKey),
        };
        return guest
          ? (socket) => join(socket, guest, wanted)
          : (socket) => socket.close(CLOSE.notSignedIn, "Access to this video has ended or was never given.");
      } catch (err) {
        needs.log.error({ err }, "could not check a socket's grant");
        return (socket) => socket.close(CLOSE.tryLater, "The server cannot check your access right now.");
      }
    },
    stop() {
      timers.forEach(clearInterval);
      for (const socket of [...links.values()].flatMap(({ watchers }) => [...watchers.keys()])) {
        socket.close(CLOSE.tryLater, "The server is restarting.");
      }
      links.clear();
    },
  };
}
