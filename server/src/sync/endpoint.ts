import type { IncomingMessage } from "node:http";
import { LIMITS } from "@reelpass/shared/limits";
import type { Role } from "@reelpass/shared/roles";
import { BEARER_PROTOCOL_PREFIX, CLOSE, REFUSALS, readClientMessage } from "@reelpass/shared/wire";
import { type CallerNeeds, checkDeviceToken } from "../platform/http/guards/account-route.ts";
import { findAccess } from "../platform/http/guards/device-access.ts";
import { protocolValue, type SocketEndpoint, withSizeLimit } from "../platform/http/sockets.ts";
import { type Author, Peer } from "./peer.ts";
import type { Room } from "./room.ts";
import type { Rooms } from "./rooms.ts";

type Needs = CallerNeeds & { rooms: Rooms };

type Admission = { caller: Author; role: Role } | { code: number; reason: string };

async function authenticate(needs: Needs, request: IncomingMessage, teamId: string): Promise<Admission> {
  try {
    const caller = await checkDeviceToken(needs, protocolValue(request, BEARER_PROTOCOL_PREFIX) ?? "");
    if (typeof caller === "string") {
      return REFUSALS[caller];
    }
    const access = await findAccess(needs.database, teamId, caller.deviceId);
    return access.role ? { caller, role: access.role } : REFUSALS[access.refusal];
  } catch (error) {
    needs.log.error({ err: error }, "could not check a socket's token");
    return { code: CLOSE.tryLater, reason: "The server cannot check your access right now." };
  }
}

function join(room: Room, peer: Peer): void {
  room.peers.add(peer);
  // Offline edits come up only in answer to this.
  room.askToSync(peer);
  peer.socket.on("close", () => room.peers.delete(peer));
  peer.socket.on("message", (frame: Buffer) => {
    try {
      if (!peer.isClosed) {
        room.receive(peer, readClientMessage(frame), frame.length);
      }
    } catch {
      peer.close(CLOSE.badMessage, "That frame is not a sync message.");
    }
  });
}

/** `/sync/<teamId>`. */
export function syncEndpoint(needs: Needs): SocketEndpoint {
  const { database, rooms } = needs;
  let accessNotices = 0;
  database.listen((notice) => {
    accessNotices += ["access", "teamAccess", "missed"].includes(notice.type) ? 1 : 0;
  });

  return {
    path: /^\/sync\/([^/]+)\/?$/,
    ...withSizeLimit(LIMITS.messageBytes),
    async prepare(request, teamId) {
      const noticesBefore = accessNotices;
      const outcome = await authenticate(needs, request, teamId);
      return (socket) => {
        if ("code" in outcome) {
          socket.close(outcome.code, outcome.reason);
          return;
        }
        const peer = new Peer(socket, outcome.caller, outcome.role);
        join(rooms.of(teamId), peer);
        if (accessNotices !== noticesBefore) {
          void rooms.recheck(rooms.of(teamId), [peer]);
        }
      };
    },
  };
}
