import * as z from "zod";
import { grantInput } from "../account-input.ts";
import { addressInput, linkViewer, viewerChanges, watchedParts } from "../activity.ts";
import {
  createdLink,
  done,
  grantResult,
  linkSummary,
  sharedCollection,
  sharedVideo,
  shareStatus,
  shownVideo,
} from "../api.ts";
import { brand, brandInput, LOGO_TYPES } from "../brand.ts";
import { progressInput, videoChoice } from "../comments.ts";
import { grantEnding } from "../grant-ending.ts";
import { languageChoice } from "../language-choice.ts";
import { createLinkInput, updateLinkInput } from "../link-input.ts";
import type { RouteTable } from "./route-spec.ts";

export const SHARING_ROUTES = {
  "POST /videos/:videoId/links": {
    summary: "Create a share link to a video",
    operationId: "shareLinks.create",
    body: createLinkInput,
    result: createdLink,
  },
  "POST /collections/:collectionId/links": {
    summary: "Create a share link to a collection",
    operationId: "collections.createLink",
    body: createLinkInput,
    result: createdLink,
  },
  "GET /collections/:collectionId/links": {
    summary: "List a collection's share links",
    operationId: "collections.listLinks",
    result: linkSummary.array(),
  },
  "GET /videos/:videoId/links": {
    summary: "List a video's share links",
    operationId: "shareLinks.list",
    result: linkSummary.array(),
  },
  "GET /teams/:teamId/links": { summary: "List all of the team's share links", result: linkSummary.array() },
  "GET /teams/:teamId/closed-links": {
    summary: "List the team's links that closed with a video or collection, and can be reopened",
    result: linkSummary.array(),
  },
  "POST /links/:linkId/reopen": {
    summary: "Reopen a closed link, once what it shows has been restored",
    result: linkSummary,
  },
  "PATCH /links/:linkId": {
    summary: "Update a share link's options",
    operationId: "shareLinks.update",
    body: updateLinkInput,
    result: linkSummary,
  },
  "DELETE /links/:linkId": { summary: "Delete a share link", operationId: "shareLinks.remove", result: done },
  "POST /links/:linkId/unlock": { summary: "Unlock a link that wrong passwords have locked", result: done },
  "GET /share/:token": {
    summary: "Get a share link's status",
    operationId: "shareLinks.getByToken",
    result: shareStatus,
  },
  "POST /share/:token/codes": {
    summary: "Email an access code, if the address is in the link's audience",
    operationId: "shareLinks.requestCode",
    body: addressInput.extend(languageChoice),
    result: done,
  },
  "POST /share/:token/grants": {
    summary: "Request a grant to open a share link",
    operationId: "shareLinks.issueAccessGrant",
    body: grantInput,
    result: grantResult,
  },
  "GET /ended-grant": {
    summary: "Get the reason why the grant in the bearer token has ended",
    limit: "reads",
    result: grantEnding,
  },
  "GET /grant/videos": {
    summary: "List the videos that the link shows",
    limit: "reads",
    operationId: "videos.listForShareGrant",
    result: shownVideo.array(),
  },
  "GET /grant/collection": {
    summary: "Get the collection that the link shows",
    limit: "reads",
    result: sharedCollection,
  },
  "PUT /grant/playing": {
    summary: "Report which video is playing, so that a new version does not interrupt it",
    limit: "writes",
    body: videoChoice,
    result: done,
  },
  "GET /grant/replacement": {
    summary: "Get the version that replaced the one being played",
    limit: "reads",
    query: videoChoice,
    result: shownVideo.pick({ videoId: true, version: true }),
  },
  "GET /grant/video": {
    summary: "Get a shared video and its playback URLs",
    limit: "reads",
    operationId: "videos.getByShareGrant",
    query: videoChoice,
    result: sharedVideo,
  },
  "POST /grant/progress": {
    summary: "Report how much of the video the viewer has played",
    limit: "progress",
    body: progressInput,
    result: done,
  },
  "GET /teams/:teamId/brand": {
    summary: "Get the name, logo and colour on the team's share pages and email",
    result: brand.nullable(),
  },
  "PUT /teams/:teamId/brand": {
    summary: "Set the brand's name and colour",
    body: brandInput,
    result: brand.nullable(),
  },
  "DELETE /teams/:teamId/brand": { summary: "Remove the brand's name, logo and colour", result: done },
  "PUT /teams/:teamId/brand/logo": {
    summary: "Set the brand's logo",
    fileTypes: Object.values(LOGO_TYPES),
    result: brand.nullable(),
  },
  "DELETE /teams/:teamId/brand/logo": { summary: "Remove the brand's logo", result: done },
  "GET /logos/:logoId": { summary: "Get a team's logo" },
  "GET /share/:token/brand": { summary: "Get the brand for a link's share page", result: brand.nullable() },
  "GET /oembed": {
    summary: "Get a link's title and poster as oEmbed, if its preview is on",
    query: z.object({
      url: z.string("must be given once"),
      format: z.string("must be given once").default("json"),
    }),
  },
  "GET /share/:token/poster": { summary: "Get a link's poster, if its preview is on" },
  "GET /links/:linkId/viewers": {
    summary: "List who has opened the link, excluding bots and team members",
    result: linkViewer.array(),
  },
  "GET /videos/:videoId/watched": {
    summary: "Get which parts of the video were watched",
    result: watchedParts,
  },
  "PATCH /links/:linkId/viewers/:viewerId": {
    summary: "End or restore one viewer's access",
    body: viewerChanges,
    result: done,
  },
  "POST /own-visits/:pass": {
    summary: "Mark this browser as a member's, with the account's visitPass",
    result: done,
  },
} satisfies RouteTable;
