import type { ArrangeNeeds } from "../../library/videos/arrange.ts";
import { summariseReceived } from "../../media/catalog/received-files.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { guardedBy, type Route } from "../../platform/http/route.ts";
import { requireGrant } from "../access/grant-route.ts";
import { findGuestHash } from "../viewers/proven-browsers.ts";
import { acceptReceived } from "./accept-file.ts";
import { type GuestFileNeeds, listOwnFiles, withdrawFile } from "./guest-files.ts";
import { createGuestUploads, TUS_HEADERS } from "./guest-uploads.ts";
import {
  discardReceived,
  listReceived,
  requireDownloadTicket,
  sendReceived,
  type TeamFileNeeds,
} from "./team-files.ts";

export function receivedRoutes(needs: GuestFileNeeds & TeamFileNeeds & ArrangeNeeds & CallerNeeds): Route[] {
  const uploads = createGuestUploads(needs);
  const forSenders = guardedBy("grant", async (call) => {
    const { grant } = await requireGrant(needs, call);
    if (!grant.allowUploads) {
      throw new ApiError(403, "uploadsOff", "This link does not take files.");
    }
    const guestHash = await findGuestHash(needs.database.sql, grant, call.request.headers["reelpass-guest"]);
    return { sender: { ...grant, guestHash } };
  });
  const forViewers = teamRoute(needs, "viewer");
  const forMembers = teamRoute(needs, "member");
  const forTicketHolders = guardedBy("ticket", (call) => requireDownloadTicket(needs, call));
  return [
    forSenders("POST /grant/uploads", (call) => uploads.start(call, call.sender)),
    forSenders("GET /grant/uploads", ({ sender, query }) => listOwnFiles(needs, sender, query.fingerprint)),
    forSenders("HEAD /grant/uploads/:uploadId", (call) =>
      uploads.sendOffset(call, call.sender, call.uploadId),
    ),
    forSenders("PATCH /grant/uploads/:uploadId", (call) => uploads.append(call, call.sender, call.uploadId)),
    forSenders("DELETE /grant/uploads/:uploadId", async ({ sender, uploadId, reply }) => {
      await withdrawFile(needs, sender, uploadId);
      return reply.headers(TUS_HEADERS).code(204).send();
    }),
    forViewers("GET /teams/:teamId/received/summary", ({ member }) =>
      summariseReceived(needs.database.sql, member.teamId),
    ),
    forViewers("GET /teams/:teamId/received", ({ member, query }) =>
      listReceived(needs, member, query.cursor),
    ),
    forMembers("POST /teams/:teamId/received/:fileId/accept", ({ member, fileId, body }) =>
      acceptReceived(needs, member, fileId, body),
    ),
    forMembers("DELETE /teams/:teamId/received/:fileId", ({ member, fileId }) =>
      discardReceived(needs, member, fileId),
    ),
    forTicketHolders("GET /received/:fileId/:ticket", (call) => sendReceived(needs, call)),
  ];
}
