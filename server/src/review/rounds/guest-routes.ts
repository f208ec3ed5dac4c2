import type { Route } from "../../platform/http/route.ts";
import type { GuardNeeds } from "../../sharing/access/grant-route.ts";
import { limitList } from "../../sharing/access/limit-guest.ts";
import { shownVideoRoute } from "../../sharing/access/shown-videos.ts";
import { guestRoute } from "../comments/guest-routes.ts";
import { type EarlierNeeds, listGuestEarlier } from "./guest-earlier.ts";
import { getGuestChanges } from "./guest-maps.ts";

export function guestRoundRoutes(needs: EarlierNeeds & GuardNeeds): Route[] {
  return [
    shownVideoRoute(needs)("GET /grant/changes", ({ grant, query }) =>
      getGuestChanges(needs, grant, query.from),
    ),
    guestRoute(needs)("GET /grant/comments/earlier", (call) =>
      limitList(
        needs,
        call,
        call.guest,
        () => listGuestEarlier(needs, call.guest),
        ({ replies }) => 1 + replies.length,
      ),
    ),
  ];
}
