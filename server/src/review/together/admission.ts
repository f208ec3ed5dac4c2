// Checks a socket's grant or device token, and how many sockets it already holds.

import type { IncomingMessage } from "node:http";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import { BEARER_PROTOCOL_PREFIX, CLOSE, REFUSALS } from "@reelpass/shared/wire";
import type { WebSocket } from "ws";
import { checkDeviceToken } from "../../platform/http/guards/account-route.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import { addressKey } from "../../platform/http/rate-limits.ts";
import { createAddressReader, protocolValue, type SocketEndpoint } from "../../platform/http/sockets.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { findGrant } from "../../sharing/access/grant-route.ts";
import { SocketCaps } from "../live/socket-caps.ts";
import { CANNOT_CHECK } from "./access.ts";
import type { TogetherNeeds } from "./needs.ts";
import type { Visitor } from "./tab.ts";

type Accept = (socket: WebSocket) => void;
type Welcome<Kind> = (socket: WebSocket, visitor: Extract<Visitor, { kind: Kind }>) => void;

const refuse =
  ({ code, reason }: { code: number; reason: string }): Accept =>
  (socket) =>
    socket.close(code, reason);

const tokenOf = (request: IncomingMessage) => protocolValue(request, BEARER_PROTOCOL_PREFIX) ?? "";

/** Makes the `prepare` functions of endpoints, which call `welcome` for each socket that is let in. */
export function createAdmission(needs: TogetherNeeds) {
  const addressOf = createAddressReader(needs.settings.trustProxy);
  const guestCaps = new SocketCaps();
  const deviceSockets = new Map<string, Set<WebSocket>>();

  async function admitGuest(request: IncomingMessage, welcome: Welcome<"guest">): Promise<Accept> {
    const address = addressKey(addressOf(request));
    const grant = await findGrant(needs, hashToken(tokenOf(request)));
    if (!grant) {
      return refuse({
        code: CLOSE.notSignedIn,
        reason: "Access to this video has ended or was never given.",
      });
    }
    const { teamId, linkId, tokenHash } = grant;
    const holder = { ...grant, guestHash: tokenHash, address };
    // Everyone in a session is told of an arrival, so it counts as a write.
    if (await needs.limiters.guests.consume("writes", holder)) {
      return refuse({ code: CLOSE.overLimit, reason: "You are making requests too fast." });
    }
    return (socket) => {
      if (guestCaps.admit(socket, holder)) {
        welcome(socket, { kind: "guest", teamId, linkId, tokenHash });
      }
    };
  }

  async function admitMember(request: IncomingMessage, teamId: string, welcome: Welcome<"member">) {
    const caller = await checkDeviceToken(needs, tokenOf(request));
    if (typeof caller === "string") {
      return refuse(REFUSALS[caller]);
    }
    const { deviceId, name } = caller;
    const access = await findAccess(needs.database, teamId, deviceId);
    if (!access.role) {
      return refuse(REFUSALS[access.refusal]);
    }
    return (socket: WebSocket) => {
      const held = deviceSockets.get(deviceId) ?? new Set();
      if (held.size >= TOGETHER_LIMITS.deviceSockets) {
        return socket.close(CLOSE.overLimit, `One device can hold at most ${held.size} of these sockets.`);
      }
      deviceSockets.set(deviceId, held.add(socket));
      socket.on("close", () => held.delete(socket) && held.size === 0 && deviceSockets.delete(deviceId));
      welcome(socket, { kind: "member", teamId, deviceId, name, role: access.role });
    };
  }

  function tryLater(err: unknown): Accept {
    needs.log.error({ err }, "could not check a socket's token");
    return refuse({ code: CLOSE.tryLater, reason: CANNOT_CHECK });
  }

  return {
    guests:
      (welcome: Welcome<"guest">): SocketEndpoint["prepare"] =>
      (request) =>
        admitGuest(request, welcome).catch(tryLater),
    members:
      (welcome: Welcome<"member">): SocketEndpoint["prepare"] =>
      (request, teamId) =>
        admitMember(request, teamId, welcome).catch(tryLater),
  };
}
