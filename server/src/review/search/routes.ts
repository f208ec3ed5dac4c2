import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import type { MediaStore } from "../../platform/storage/store.ts";
import { createCueReader } from "./cue-reader.ts";
import { searchCaptions } from "./search-captions.ts";

export function searchRoutes(needs: CallerNeeds & { media: MediaStore }): Route[] {
  const forViewers = teamRoute(needs, "viewer");
  const readCues = createCueReader(needs.media);
  return [
    forViewers("GET /teams/:teamId/captions", ({ member: { teamId }, query }) =>
      searchCaptions({ sql: needs.database.sql, teamId, readCues }, query),
    ),
  ];
}
