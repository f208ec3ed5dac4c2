import type { IncomingMessage, Server } from "node:http";
import { LIMITS } from "@reelpass/shared/limits";
import { SECOND } from "@reelpass/shared/time";
import { BEARER_PROTOCOL_PREFIX, CLOSE, readClientMessage, SYNC_PROTOCOL } from "@reelpass/shared/wire";
import { WebSocket, WebSocketServer } from "ws";
import { findCaller } from "../accounts/devices.ts";
import { basePathOf, withoutBasePath } from "../http/create-app.ts";
import type { Services } from "../services.ts";
import { findRole } from "../teams/team-route.ts";
import { Peer } from "./peer.ts";

const MESSAGE_TOO_BIG = 1009;
const PING_INTERVAL = 60 * SECOND;

class SyncSocket extends WebSocket {
  hasAnswered = true;

  /** ws closes an oversized message with 1009, on which y-websocket would send it again for ever. */
  override close(code?: number, reason?: string | Buffer): void {
    if (code === MESSAGE_TOO_BIG) {
      super.close(CLOSE.overLimit, `A message can be at most ${LIMITS.messageBytes} bytes.`);
    } else {
      super.close(code, reason);
    }
  }
}

async function authenticate(services: Services, request: IncomingMessage, teamId: string) {
  const bearer = (request.headers["sec-websocket-protocol"] ?? "")
    .split(",")
    .map((protocol) => protocol.trim())
    .find((protocol) => protocol.startsWith(BEARER_PROTOCOL_PREFIX));
  try {
    const caller = await findCaller(services, bearer?.slice(BEARER_PROTOCOL_PREFIX.length) ?? "");
    if (!caller) {
      return { code: CLOSE.notSignedIn, reason: "This device is not signed in." };
    }
    const role = await findRole(services.database, teamId, caller.userId);
    return role ? { caller, role } : { code: CLOSE.notInTeam, reason: "You are not in this team." };
  } catch (error) {
    services.log.error({ err: error }, "could not check a socket's token");
    return { code: CLOSE.tryLater, reason: "The server cannot check your access right now." };
  }
}

function join(services: Services, teamId: string, peer: Peer): void {
  const room = services.rooms.of(teamId);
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

/** Serves `/sync/<teamId>`. Gives a function that stops it. */
export function serveSync(services: Services, server: Server): () => void {
  const basePath = basePathOf(services.settings.publicUrl);
  const sockets = new WebSocketServer({
    noServer: true,
    WebSocket: SyncSocket,
    maxPayload: LIMITS.messageBytes,
    handleProtocols: (offered) => offered.has(SYNC_PROTOCOL) && SYNC_PROTOCOL,
  });
  let accessNotices = 0;
  services.database.listen((notice) => {
    accessNotices += notice.type === "access" ? 1 : 0;
  });

  server.on("upgrade", async (request, stream, head) => {
    stream.on("error", () => stream.destroy());
    const [, teamId] =
      /^\/sync\/([^/?]+)\/?(?:\?|$)/.exec(withoutBasePath(request.url ?? "", basePath)) ?? [];
    if (!teamId) {
      stream.end("HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n");
      return;
    }
    const noticesBefore = accessNotices;
    const outcome = await authenticate(services, request, teamId);
    // Even a refusal is upgraded: a browser cannot read a handshake's status, only a close code.
    sockets.handleUpgrade(request, stream, head, (socket) => {
      // ws has already begun to close the socket when it reports an error.
      socket.on("error", () => undefined);
      socket.on("pong", () => {
        socket.hasAnswered = true;
      });
      if (!outcome.caller) {
        socket.close(outcome.code, outcome.reason);
        return;
      }
      const peer = new Peer(socket, outcome.caller, outcome.role);
      join(services, teamId, peer);
      if (accessNotices !== noticesBefore) {
        void services.rooms.recheck(services.rooms.of(teamId), [peer]);
      }
    });
  });

  const pinger = setInterval(() => {
    for (const socket of sockets.clients) {
      if (socket.hasAnswered) {
        socket.hasAnswered = false;
        socket.ping();
      } else {
        socket.terminate();
      }
    }
  }, PING_INTERVAL);

  return () => {
    clearInterval(pinger);
    sockets.close();
    for (const socket of sockets.clients) {
      socket.terminate();
    }
  };
}
