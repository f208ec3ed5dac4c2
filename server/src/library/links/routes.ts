import { changeTeam } from "../../platform/db/team/change-team.ts";
import { readLinkPolicy } from "../../platform/db/team/read-link-policy.ts";
import { audit } from "../../platform/events/audit.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { clearLocks } from "../projection/clear-locks.ts";
import { changeLinkPolicy, listShortfalls } from "./link-policy.ts";
import { createLink, type LinkNeeds, listLinks, reopenLink, updateLink } from "./share-links.ts";
import { writeEdit } from "./write-document.ts";

export function linkRoutes(needs: LinkNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forViewers("GET /teams/:teamId/link-policy", ({ member }) =>
      readLinkPolicy(needs.database.sql, member.teamId),
    ),
    teamRoute(needs, "admin")("PATCH /teams/:teamId/link-policy", ({ member, body }) =>
      changeLinkPolicy(needs, member, body),
    ),
    forViewers("GET /teams/:teamId/link-policy/shortfalls", ({ member }) =>
      listShortfalls(needs, member.teamId),
    ),
    forMembers("POST /videos/:videoId/links", ({ member, videoId, body }) =>
      createLink(needs, member, { videoId }, body),
    ),
    forMembers("POST /collections/:collectionId/links", ({ member, collectionId, body }) =>
      createLink(needs, member, { collectionId }, body),
    ),
    forViewers("GET /collections/:collectionId/links", ({ member, collectionId }) =>
      listLinks(needs, member.teamId, { collectionId }),
    ),
    forViewers("GET /videos/:videoId/links", ({ member, videoId }) =>
      listLinks(needs, member.teamId, { videoId }),
    ),
    forViewers("GET /teams/:teamId/links", ({ member }) => listLinks(needs, member.teamId)),
    forViewers("GET /teams/:teamId/closed-links", ({ member }) =>
      listLinks(needs, member.teamId, { closed: true }),
    ),
    forMembers("POST /links/:linkId/reopen", ({ member, linkId }) => reopenLink(needs, member, linkId)),
    forMembers("PATCH /links/:linkId", ({ member, linkId, body }) => updateLink(needs, member, linkId, body)),
    forMembers("DELETE /links/:linkId", ({ member, linkId }) =>
      writeEdit(needs, member, linkId, { removed: true }),
    ),
    forMembers("POST /links/:linkId/unlock", ({ member, linkId }) =>
      changeTeam(needs, member.teamId, async (change) => {
        await clearLocks(change, [linkId]);
        await audit(change, {
          actor: member,
          action: "link.changed",
          subjectId: linkId,
          detail: "unlocked",
        });
      }),
    ),
  ];
}
