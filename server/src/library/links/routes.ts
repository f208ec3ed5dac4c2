import { createdLink, done, linkSummary } from "@reelpass/shared/api";
import { createLinkInput, updateLinkInput } from "@reelpass/shared/link-input";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE } from "../../platform/http/route.ts";
import { clearLocks } from "../projection/clear-locks.ts";
import type { LinkNeeds } from "./share-links.ts";
import { createLink, listLinks, updateLink } from "./share-links.ts";
import { writeEdit } from "./write-document.ts";

export function linkRoutes(needs: LinkNeeds & CallerNeeds): Route[] {
  const forMembers = teamRoute(needs, "member");
  const forViewers = teamRoute(needs, "viewer");
  return [
    forMembers({
      method: "POST",
      path: "/videos/:videoId/links",
      summary: "shareLinks.create",
      body: createLinkInput,
      result: createdLink,
      handle: ({ member, param, body }) => createLink(needs, member, { videoId: param("videoId") }, body),
    }),
    forMembers({
      method: "POST",
      path: "/collections/:collectionId/links",
      summary: "collections.createLink",
      body: createLinkInput,
      result: createdLink,
      handle: ({ member, param, body }) =>
        createLink(needs, member, { collectionId: param("collectionId") }, body),
    }),
    forViewers({
      method: "GET",
      path: "/collections/:collectionId/links",
      summary: "collections.listLinks",
      result: linkSummary.array(),
      handle: ({ member, param }) => listLinks(needs, member.teamId, { collectionId: param("collectionId") }),
    }),
    forViewers({
      method: "GET",
      path: "/videos/:videoId/links",
      summary: "shareLinks.list",
      result: linkSummary.array(),
      handle: ({ member, param }) => listLinks(needs, member.teamId, { videoId: param("videoId") }),
    }),
    forViewers({
      method: "GET",
      path: "/teams/:teamId/links",
      summary: "Every link of the team",
      result: linkSummary.array(),
      handle: ({ member }) => listLinks(needs, member.teamId),
    }),
    forMembers({
      method: "PATCH",
      path: "/links/:linkId",
      summary: "shareLinks.update",
      body: updateLinkInput,
      result: linkSummary,
      handle: ({ member, param, body }) => updateLink(needs, member, param("linkId"), body),
    }),
    forMembers({
      method: "DELETE",
      path: "/links/:linkId",
      summary: "shareLinks.remove",
      result: done,
      async handle({ member, param }) {
        await writeEdit(needs, member, param("linkId"), { removed: true });
        return DONE;
      },
    }),
    forMembers({
      method: "POST",
      path: "/links/:linkId/unlock",
      summary: "Clear the lock that wrong passwords have set",
      result: done,
      async handle({ member, param }) {
        await changeTeam(needs, member.teamId, async (change) => {
          await clearLocks(change, [param("linkId")]);
          await audit(change, {
            actor: member,
            action: "link.changed",
            subjectId: param("linkId"),
            detail: "unlocked",
          });
        });
        return DONE;
      },
    }),
  ];
}
