import { changeTeam } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { clearLocks } from "../projection/clear-locks.ts";
import type { LinkNeeds } from "./share-links.ts";
import { createLink, listLinks, reopenLink, updateLink } from "./share-links.ts";
import { writeEdit } from "./write-document.ts";

export function linkRoutes(needs: LinkNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forMembers("POST /videos/:videoId/links", ({ member, param, body }) =>
      createLink(needs, member, { videoId: param("videoId") }, body),
    ),
    forMembers("POST /collections/:collectionId/links", ({ member, param, body }) =>
      createLink(needs, member, { collectionId: param("collectionId") }, body),
    ),
    forViewers("GET /collections/:collectionId/links", ({ member, param }) =>
      listLinks(needs, member.teamId, { collectionId: param("collectionId") }),
    ),
    forViewers("GET /videos/:videoId/links", ({ member, param }) =>
      listLinks(needs, member.teamId, { videoId: param("videoId") }),
    ),
    forViewers("GET /teams/:teamId/links", ({ member }) => listLinks(needs, member.teamId)),
    forViewers("GET /teams/:teamId/closed-links", ({ member }) =>
      listLinks(needs, member.teamId, { closed: true }),
    ),
    forMembers("POST /links/:linkId/reopen", ({ member, param }) =>
      reopenLink(needs, member, param("linkId")),
    ),
    forMembers("PATCH /links/:linkId", ({ member, param, body }) =>
      updateLink(needs, member, param("linkId"), body),
    ),
    forMembers("DELETE /links/:linkId", ({ member, param }) =>
      writeEdit(needs, member, param("linkId"), { removed: true }),
    ),
    forMembers("POST /links/:linkId/unlock", ({ member, param }) =>
      changeTeam(needs, member.teamId, async (change) => {
        await clearLocks(change, [param("linkId")]);
        await audit(change, {
          actor: member,
          action: "link.changed",
          subjectId: param("linkId"),
          detail: "unlocked",
        });
      }),
    ),
  ];
}
