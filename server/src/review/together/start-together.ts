// Watching together: the sockets, and the timers and notices that drive them. Nothing here is stored.

import { LIVE_HEARTBEAT_INTERVAL } from "@reelpass/shared/live";
import { API_PREFIX } from "@reelpass/shared/paths";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import { GUEST_TOGETHER_PATH, memberTogetherPath, teamSessionsPath } from "@reelpass/shared/together/paths";
import { CLOSE } from "@reelpass/shared/wire";
import type { WebSocket } from "ws";
import type { Clock } from "../../platform/config/clock.ts";
import type { Notice } from "../../platform/db/database.ts";
import { type SocketEndpoint, withSizeLimit } from "../../platform/http/sockets.ts";
import { createAccessChecker } from "./access.ts";
import { createAdmission } from "./admission.ts";
import { Delivery } from "./delivery.ts";
import { createExpiry, TICK } from "./expiry.ts";
import type { TogetherNeeds } from "./needs.ts";
import { Peers } from "./peers.ts";
import { readRequests } from "./read-requests.ts";
import type { Session } from "./session.ts";
import { SessionLists } from "./session-lists.ts";
import { Sessions } from "./sessions.ts";
import { Tab, type Visitor } from "./tab.ts";

/** Grants and links also end by the clock, and a notice from another process can be lost. */
const RECHECK_INTERVAL = 1.5 * TICK;
const RESTARTING = "The server is restarting.";
const TEAM_ID = "([^/]+)";

const exactly = (path: string) => new RegExp(`^${API_PREFIX}${path}$`);

export async function startTogether(services: Omit<TogetherNeeds, "sessions"> & { uptime: Clock }) {
  const { database, log, now, uptime } = services;
  // Server time is counted from the start, so that setting the system clock moves nobody's playhead.
  const origin = now() - uptime();
  const sessions = new Sessions(() => origin + uptime());
  // Each join that waits for another process listens.
  sessions.setMaxListeners(0);
  const peers = database.channel && new Peers(sessions, database.channel, log);
  const needs = { ...services, sessions, askPeers: async (key: string) => peers?.ask(key) };
  const tabs = new Set<Tab>();
  const delivery = new Delivery();
  const lists = new SessionLists(needs);
  const check = createAccessChecker(needs, (session) => delivery.schedule(session));
  const expire = createExpiry(sessions);
  const admission = createAdmission(needs);

  function open(socket: WebSocket, visitor: Visitor): void {
    const tab: Tab = new Tab(socket, visitor, {
      room() {
        const session = sessions.ofTab(tab);
        if (session) {
          delivery.schedule(session);
        }
      },
      leave: () => sessions.ofTab(tab)?.remove(tab),
    });
    tabs.add(tab);
    socket.on("close", () => tabs.delete(tab));
    readRequests(needs, tab, socket);
  }

  function concernedBy(notice: Notice): Session[] {
    if (notice.type === "team" || notice.type === "teamAccess") {
      return sessions.ofTeam(notice.teamId);
    }
    return notice.type === "access" ? sessions.all : [];
  }

  sessions.on("changed", (session, change) => {
    delivery.schedule(session, change);
    if (session.isShown === undefined) {
      check(session);
    }
  });
  sessions.on("listed", (teamId) => lists.refresh(teamId));
  database.listen((notice) => concernedBy(notice).forEach(check));
  await peers?.start();
  const timers = [
    setInterval(() => {
      expire(tabs);
      peers?.tick();
    }, TICK),
    setInterval(() => sessions.all.forEach(check), RECHECK_INTERVAL),
    setInterval(() => lists.beat(), LIVE_HEARTBEAT_INTERVAL),
  ];

  const sizeLimit = withSizeLimit(TOGETHER_LIMITS.messageBytes);
  const endpoints: SocketEndpoint[] = [
    { path: exactly(GUEST_TOGETHER_PATH), ...sizeLimit, prepare: admission.guests(open) },
    { path: exactly(memberTogetherPath(TEAM_ID)), ...sizeLimit, prepare: admission.members(open) },
    {
      path: exactly(teamSessionsPath(TEAM_ID)),
      // A page only listens.
      maxPayload: 128,
      prepare: admission.members((socket, member) => lists.add(socket, member)),
    },
  ];

  return {
    sessions,
    endpoints,
    async stop(): Promise<void> {
      timers.forEach(clearInterval);
      for (const tab of tabs) {
        tab.close(CLOSE.tryLater, RESTARTING);
      }
      await Promise.all([lists.close(RESTARTING), peers?.stop()]);
    },
  };
}
