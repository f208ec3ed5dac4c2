// A video's bytes can be reached in three ways: by a grant, as a team member, and by a member's ticket.

import type { Grant } from "../access/grant-route.ts";
import { findGrant, mediaRoute } from "../access/grant-route.ts";
import type { CallerNeeds } from "../callers/account-route.ts";
import { findRole, teamRoute } from "../callers/team-route.ts";
import { forbidden } from "../http/api-error.ts";
import type { Call, Route } from "../http/route.ts";
import type { TicketNeeds } from "./tickets.ts";
import { holdsTicket, ticketRoute } from "./tickets.ts";

export interface Viewer {
  videoId: string;
  /** Tells one viewer from another. */
  id: string;
  /** Asked again during a long answer, so that it ends with the viewer's access. */
  isStillAllowed(): Promise<unknown>;
}

interface ViewerRoute {
  /** Below each way's own folder. */
  path: string;
  summary: string;
  send(call: Call, viewer: Viewer): Promise<unknown>;
  /** A guest then needs a link that allows downloads, and a ticket will not do. */
  isDownload?: boolean;
}

export function viewerRoutes(
  needs: TicketNeeds & CallerNeeds,
  { path, summary, send, isDownload }: ViewerRoute,
): Route[] {
  const permits = (grant?: Grant) => grant && (!isDownload || grant.allowDownload);
  const byGrant = mediaRoute(needs)({
    method: "GET",
    path: `/media/:linkId/${path}`,
    summary,
    handle(call) {
      const { videoId, tokenHash } = call.grant;
      if (!permits(call.grant)) {
        throw forbidden("Downloads are off for this link.");
      }
      return send(call, {
        videoId,
        id: tokenHash,
        isStillAllowed: async () => permits(await findGrant(needs, tokenHash)),
      });
    },
  });
  const asMember = teamRoute(
    needs,
    "viewer",
  )({
    method: "GET",
    path: `/videos/:videoId/${path}`,
    summary: `${summary}. It counts no view`,
    handle(call) {
      const { deviceId, teamId, userId } = call.member;
      return send(call, {
        videoId: call.param("videoId"),
        id: deviceId,
        isStillAllowed: () => findRole(needs.database, teamId, userId),
      });
    },
  });
  const byTicket = ticketRoute(needs)({
    method: "GET",
    path: `/videos/:videoId/tickets/:ticket/${path}`,
    summary,
    handle: (call) => send(call, ticketHolder(needs, call)),
  });
  return isDownload ? [byGrant, asMember] : [byGrant, asMember, byTicket];
}

export function ticketHolder(needs: TicketNeeds, call: Call): Viewer {
  return {
    videoId: call.param("videoId"),
    id: call.param("ticket"),
    isStillAllowed: () => holdsTicket(needs, call),
  };
}
