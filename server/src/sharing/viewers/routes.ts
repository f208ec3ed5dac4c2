import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { publicRoute, type Route } from "../../platform/http/route.ts";
import { setEnded } from "./end-access.ts";
import { type IdentifyNeeds, markBrowser } from "./identify.ts";
import { countWatchedParts, listViewers } from "./list-viewers.ts";

export function viewerListRoutes(needs: IdentifyNeeds): Route[] {
  const { sql } = needs.database;
  const forViewers = teamRoute(needs, "viewer");
  const forMembers = teamRoute(needs, "member");
  return [
    forViewers("GET /links/:linkId/viewers", ({ linkId }) => listViewers(sql, linkId)),
    forViewers("GET /videos/:videoId/watched", ({ videoId }) => countWatchedParts(sql, videoId)),
    forMembers("PATCH /links/:linkId/viewers/:viewerId", ({ member, linkId, viewerId, body }) =>
      setEnded(needs, member, linkId, viewerId, body.ended),
    ),
    publicRoute("POST /own-visits/:pass", async (call) => {
      markBrowser(needs, call);
    }),
  ];
}
