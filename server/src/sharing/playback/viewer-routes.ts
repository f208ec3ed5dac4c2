// A video's bytes can be reached in three ways: by a grant, as a team member, and by a member's ticket.

import { changeTeam } from "../../platform/db/team/change-team.ts";
import { forbidden, notFound } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import { guardedBy } from "../../platform/http/route.ts";
import type { Grant, GrantNeeds } from "../access/grant-route.ts";
import { findGrant, mediaGrantToken, requireGrant } from "../access/grant-route.ts";
import { findReplacement, findShown, wantedVideoId } from "../access/shown-videos.ts";
import { noteWatched } from "../viewers/note-viewer.ts";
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

export type ViewerNeeds = TicketNeeds & CallerNeeds & GrantNeeds;

export function viewerRoutes(needs: ViewerNeeds, { path, summary, send, isDownload }: ViewerRoute): Route[] {
  /** Gives the video, if the grant may have this file of it. */
  async function reach(grant: Grant, wanted: string | undefined): Promise<string | undefined> {
    const shown = await findShown(needs.database, grant, wanted);
    const mayPlayOn = !shown && wanted && !isDownload && (await findReplacement(needs, grant, wanted));
    return mayPlayOn ? wanted : shown;
  }

  async function isStillReached(tokenHash: string, videoId: string): Promise<unknown> {
    const grant = await findGrant(needs, tokenHash);
    return grant && (!isDownload || grant.allowDownload) && reach(grant, videoId);
  }

  const forGuests = guardedBy("grant", async (call) => {
    const { grant } = await requireGrant(needs, call, mediaGrantToken(call));
    const videoId = await reach(grant, wantedVideoId(call));
    if (!videoId) {
      throw notFound("video");
    }
    if (isDownload && !grant.allowDownload) {
      throw forbidden("Downloads are off for this link.");
    }
    if (isDownload && grant.viewerId && call.request.method === "GET") {
      await changeTeam(needs, grant.teamId, (change) =>
        noteWatched(change, { ...grant, videoId }, { isDownload }),
      ).catch((err) => needs.log.warn({ err }, "could not note a download"));
    }
    return {
      viewer: {
        videoId,
        id: grant.tokenHash,
        isStillAllowed: () => isStillReached(grant.tokenHash, videoId),
      },
    };
  });
  // Without an id, it is the link's first video.
  const byGrant = ["", "/videos/:videoId"].map((folder) =>
    forGuests({
      method: "GET",
      path: `/media/:linkId${folder}/${path}`,
      summary,
      handle: (call) => send(call, call.viewer),
    }),
  );
  const asMember = teamRoute(
    needs,
    "viewer",
  )({
    method: "GET",
    path: `/videos/:videoId/${path}`,
    summary: `${summary}. It counts no view`,
    handle(call) {
      const { deviceId, teamId } = call.member;
      return send(call, {
        videoId: call.param("videoId"),
        id: deviceId,
        isStillAllowed: async () => (await findAccess(needs.database, teamId, deviceId)).role,
      });
    },
  });
  const byTicket = ticketRoute(needs)({
    method: "GET",
    path: `/videos/:videoId/tickets/:ticket/${path}`,
    summary,
    handle: (call) => send(call, ticketHolder(needs, call)),
  });
  return isDownload ? [...byGrant, asMember] : [...byGrant, asMember, byTicket];
}

export function ticketHolder(needs: TicketNeeds, call: Call): Viewer {
  return {
    videoId: call.param("videoId"),
    id: call.param("ticket"),
    isStillAllowed: () => holdsTicket(needs, call),
  };
}
