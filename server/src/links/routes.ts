import { videoInput } from "@reelpass/shared/account-input";
import { createdLink, done, linkSummary, videoSummary } from "@reelpass/shared/api";
import { createLinkInput, updateLinkInput } from "@reelpass/shared/link-input";
import { clearLocks } from "../access/lockout.ts";
import { DONE } from "../http/route.ts";
import { mediaStateOf, readVideo } from "../media/video-row.ts";
import { changeTeam } from "../teams/change-team.ts";
import { teamRoute } from "../teams/team-route.ts";
import { createLink, createVideo, listLinks, updateLink, writeEdit } from "./share-links.ts";

export const linkRoutes = [
  teamRoute("member")({
    method: "POST",
    path: "/teams/:teamId/videos",
    summary: "Add a video, whose bytes then go to /uploads",
    body: videoInput,
    result: videoSummary.pick({ videoId: true }),
    handle: ({ services, member, body }) => createVideo(services, member, body.title),
  }),
  teamRoute("viewer")({
    method: "GET",
    path: "/videos/:videoId",
    summary: "A video's title and status",
    result: videoSummary,
    async handle({ services, param }) {
      const video = await readVideo(services.database, param("videoId"));
      return { videoId: video.id, title: video.title, ...mediaStateOf(video) };
    },
  }),
  teamRoute("member")({
    method: "PATCH",
    path: "/videos/:videoId",
    summary: "Rename a video",
    body: videoInput,
    result: done,
    async handle({ services, member, param, body }) {
      await writeEdit(services, member, param("videoId"), body);
      return DONE;
    },
  }),
  teamRoute("member")({
    method: "DELETE",
    path: "/videos/:videoId",
    summary: "Remove a video with its links, comments and bytes",
    result: done,
    async handle({ services, member, param }) {
      await writeEdit(services, member, param("videoId"), { removed: true });
      return DONE;
    },
  }),
  teamRoute("member")({
    method: "POST",
    path: "/videos/:videoId/links",
    summary: "shareLinks.create",
    body: createLinkInput,
    result: createdLink,
    handle: ({ services, member, param, body }) => createLink(services, member, param("videoId"), body),
  }),
  teamRoute("viewer")({
    method: "GET",
    path: "/videos/:videoId/links",
    summary: "shareLinks.list",
    result: linkSummary.array(),
    handle: ({ services, member, param }) =>
      listLinks(services, member.teamId, { videoId: param("videoId") }),
  }),
  teamRoute("viewer")({
    method: "GET",
    path: "/teams/:teamId/links",
    summary: "Every link of the team",
    result: linkSummary.array(),
    handle: ({ services, member }) => listLinks(services, member.teamId),
  }),
  teamRoute("member")({
    method: "PATCH",
    path: "/links/:linkId",
    summary: "shareLinks.update",
    body: updateLinkInput,
    result: linkSummary,
    handle: ({ services, member, param, body }) => updateLink(services, member, param("linkId"), body),
  }),
  teamRoute("member")({
    method: "DELETE",
    path: "/links/:linkId",
    summary: "shareLinks.remove",
    result: done,
    async handle({ services, member, param }) {
      await writeEdit(services, member, param("linkId"), { removed: true });
      return DONE;
    },
  }),
  teamRoute("member")({
    method: "POST",
    path: "/links/:linkId/unlock",
    summary: "Clear the lock that wrong passwords have set",
    result: done,
    async handle({ services, member, param }) {
      await changeTeam(services.database, member.teamId, (change) => clearLocks(change, [param("linkId")]));
      return DONE;
    },
  }),
];
