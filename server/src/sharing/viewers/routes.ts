import { linkViewer, viewerChanges, watchedParts } from "@reelpass/shared/activity";
import { done } from "@reelpass/shared/api";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE, publicRoute } from "../../platform/http/route.ts";
import { setEnded } from "./end-access.ts";
import type { IdentifyNeeds } from "./identify.ts";
import { markBrowser } from "./identify.ts";
import { countWatchedParts, listViewers } from "./list-viewers.ts";

export function viewerListRoutes(needs: IdentifyNeeds): Route[] {
  const { sql } = needs.database;
  const forViewers = teamRoute(needs, "viewer");
  return [
    forViewers({
      method: "GET",
      path: "/links/:linkId/viewers",
      summary: "Who has opened the link, without bots and the team",
      result: linkViewer.array(),
      handle: ({ param }) => listViewers(sql, param("linkId")),
    }),
    forViewers({
      method: "GET",
      path: "/videos/:videoId/watched",
      summary: "Which parts of the video were watched",
      result: watchedParts,
      handle: ({ param }) => countWatchedParts(sql, param("videoId")),
    }),
    teamRoute(
      needs,
      "member",
    )({
      method: "PATCH",
      path: "/links/:linkId/viewers/:viewerId",
      summary: "End one viewer's access, or let them back in",
      body: viewerChanges,
      result: done,
      async handle({ member, param, body }) {
        await setEnded(needs, member, param("linkId"), param("viewerId"), body.ended);
        return DONE;
      },
    }),
    publicRoute({
      method: "POST",
      path: "/own-visits/:pass",
      summary: "Mark this browser as a member's, with the account's visitPass",
      result: done,
      async handle(call) {
        markBrowser(needs, call);
        return DONE;
      },
    }),
  ];
}
