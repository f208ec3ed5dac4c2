// `/grant/live`: a socket on which a share page is pushed changes, so that it need not poll.

import type { IncomingMessage } from "node:http";
import { LIVE_HEARTBEAT_INTERVAL, LIVE_PATH } from "@reelpass/shared/live";
import { API_PREFIX } from "@reelpass/shared/paths";
import { SECOND } from "@reelpass/shared/time";
import { BEARER_PROTOCOL_PREFIX, CLOSE, GUEST_PROTOCOL_PREFIX } from "@reelpass/shared/wire";
import type { WebSocket } from "ws";
import type { Settings } from "../../platform/config/settings.ts";
import { addressKey } from "../../platform/http/rate-limits.ts";
import { createAddressReader, protocolValue, type SocketEndpoint } from "../../platform/http/sockets.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { findGrant } from "../../sharing/access/grant-route.ts";
import { findGuestHash } from "../../sharing/viewers/proven-browsers.ts";
import { SocketCaps } from "./socket-caps.ts";
import { TeamWatchers } from "./team-watchers.ts";
import { type LiveNeeds, sendLive, type Watcher } from "./watcher.ts";

/** Grants and links also end by the clock, and a notice from another process can be lost. */
const RECHECK_INTERVAL = 1.5 * SECOND;

export function createLiveEndpoint(
  needs: LiveNeeds & { settings: Pick<Settings, "trustProxy"> },
): SocketEndpoint & { stop(): void } {
  const teams = new Map<string, TeamWatchers>();
  const caps = new SocketCaps();
  const addressOf = createAddressReader(needs.settings.trustProxy);
  const allWatchers = () => [...teams.values()].flatMap(({ watchers }) => watchers);

  function recheck(): void {
    for (const [teamId, team] of teams) {
      if (team.prune()) {
        team.refresh();
      } else {
        teams.delete(teamId);
      }
    }
  }

  function beat(): void {
    for (const watcher of allWatchers()) {
      sendLive(watcher, { type: "heartbeat" });
    }
  }

  function join(watcher: Watcher): void {
    const { socket, guest } = watcher;
    if (!caps.admit(socket, guest)) {
      return;
    }
    const team = teams.get(guest.teamId) ?? new TeamWatchers(needs, guest.teamId);
    teams.set(guest.teamId, team);
    team.add(watcher);
  }

  async function prepare(request: IncomingMessage): Promise<(socket: WebSocket) => void> {
    const address = addressKey(addressOf(request));
    const grant = await findGrant(needs, hashToken(protocolValue(request, BEARER_PROTOCOL_PREFIX) ?? ""));
    if (!grant) {
      return (socket) =>
        socket.close(CLOSE.notSignedIn, "Access to this video has ended or was never given.");
    }
    if (await needs.limiters.guests.consume("reads", { ...grant, address })) {
      return (socket) => socket.close(CLOSE.overLimit, "You are making requests too fast.");
    }
    const guestHash = await findGuestHash(
      needs.database.sql,
      grant,
      protocolValue(request, GUEST_PROTOCOL_PREFIX),
    );
    const query = new URLSearchParams(request.url?.split("?")[1]);
    return (socket) =>
      join({
        socket,
        guest: { ...grant, guestHash, address },
        wanted: query.get("videoId") || undefined,
        wantsChanges: query.get("videoChanges") === "true",
        wantsEarlier: query.get("earlier") === "true",
        wantsInvitation: query.get("together") === "true",
      });
  }

  needs.database.listen((notice) => notice.type === "team" && teams.get(notice.teamId)?.refresh());
  needs.sessions.on("listed", (teamId) => teams.get(teamId)?.refresh());
  const timers = [setInterval(recheck, RECHECK_INTERVAL), setInterval(beat, LIVE_HEARTBEAT_INTERVAL)];

  return {
    path: new RegExp(`^${API_PREFIX}${LIVE_PATH}$`),
    // A page only listens.
    maxPayload: 128,
    prepare: (request) =>
      prepare(request).catch((err) => {
        needs.log.error({ err }, "could not check a socket's grant");
        return (socket) => socket.close(CLOSE.tryLater, "The server cannot check your access right now.");
      }),
    stop() {
      timers.forEach(clearInterval);
      for (const { socket } of allWatchers()) {
        socket.close(CLOSE.tryLater, "The server is restarting.");
      }
      teams.clear();
    },
  };
}
