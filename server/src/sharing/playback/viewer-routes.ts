// A video's bytes can be reached in three ways: by a grant, as a team member, and by a member's ticket.

import { MEDIA_FOLDERS } from "@reelpass/shared/routes/media-folders";
import type { MediaFile } from "@reelpass/shared/routes/playback";
import { orNotFound } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { type Call, guardedBy, type Route } from "../../platform/http/route.ts";
import type { Grant, GrantNeeds } from "../access/grant-route.ts";
import { findGrant, mediaGrantToken, requireGrant } from "../access/grant-route.ts";
import { downloadRefusal, mayDownload } from "../access/may-download.ts";
import { findReplacement, findShown, wantedVideoId } from "../access/shown-videos.ts";
import { recordDownload } from "../viewers/record-download.ts";
import { holdsTicket, type TicketNeeds, ticketRoute } from "./tickets.ts";

export interface Viewer {
  videoId: string;
  /** Tells one viewer from another. */
  id: string;
  /** Asked again during a long answer, so that it ends with the viewer's access. */
  isStillAllowed(): Promise<unknown>;
  /** Set for a guest, whose downloads the sender sees. */
  onDownload?(file: "original" | "copy"): Promise<void>;
}

export type ViewerNeeds = TicketNeeds & CallerNeeds & GrantNeeds;

export function viewerRoutes(
  needs: ViewerNeeds,
  file: MediaFile,
  send: (call: Call, viewer: Viewer) => Promise<unknown>,
): Route[] {
  // A guest then needs a link that allows downloads, and a ticket will not do.
  const isDownload = file === "download" || file === "download-copy";

  /** Returns the video's id if the grant may fetch this file of it. */
  async function reach(grant: Grant, wanted: string | undefined): Promise<string | undefined> {
    const shown = await findShown(needs.database, grant, wanted);
    const mayPlayOn = !shown && wanted && !isDownload && (await findReplacement(needs, grant, wanted));
    return mayPlayOn ? wanted : shown;
  }

  async function isStillReached(tokenHash: string, videoId: string): Promise<unknown> {
    const grant = await findGrant(needs, tokenHash);
    return (
      grant && (!isDownload || (await mayDownload(needs.database, grant, videoId))) && reach(grant, videoId)
    );
  }

  const forGuests = guardedBy("grant", async (call) => {
    const { grant } = await requireGrant(needs, call, mediaGrantToken(call));
    const videoId = orNotFound(await reach(grant, wantedVideoId(call)), "video");
    if (isDownload && !(await mayDownload(needs.database, grant, videoId))) {
      throw downloadRefusal(grant);
    }
    return {
      viewer: {
        videoId,
        id: grant.tokenHash,
        isStillAllowed: () => isStillReached(grant.tokenHash, videoId),
        onDownload: (saved) => recordDownload(needs, grant, videoId, saved),
      } satisfies Viewer,
    };
  });
  const forViewers = teamRoute(needs, "viewer");
  const routes = [
    // Without an id, it is the link's first video.
    forGuests(`GET ${MEDIA_FOLDERS.link}/${file}`, (call) => send(call, call.viewer)),
    forGuests(`GET ${MEDIA_FOLDERS.guest}/${file}`, (call) => send(call, call.viewer)),
    forViewers(`GET ${MEDIA_FOLDERS.member}/${file}`, (call) => {
      const { deviceId, teamId } = call.member;
      return send(call, {
        videoId: call.param("videoId"),
        id: deviceId,
        isStillAllowed: async () => (await findAccess(needs.database, teamId, deviceId)).role,
      });
    }),
  ];
  const byTicket = (call: Call) => send(call, ticketHolder(needs, call));
  return isDownload
    ? routes
    : [...routes, ticketRoute(needs)(`GET ${MEDIA_FOLDERS.ticket}/${file}`, byTicket)];
}

export function ticketHolder(needs: TicketNeeds, call: Call): Viewer {
  return {
    videoId: call.param("videoId"),
    id: call.param("ticket"),
    isStillAllowed: () => holdsTicket(needs, call),
  };
}
