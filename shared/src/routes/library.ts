import * as z from "zod";
import {
  newVideoInput,
  orderInput,
  restoreInput,
  trashInput,
  videoChangesInput,
  videoInput,
} from "../account-input.ts";
import { collectionSummary, done, listedVideo, videoPage, videoSummary } from "../api.ts";
import { idField, textField } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import type { RouteTable } from "./route-spec.ts";

const LIMIT_RULE = "must be a whole number from 1 to 200";
const OFFSET_RULE = "must be a whole number of bytes";
export const VIDEO_CURSOR = /^(\d{1,15})\.([\w-]{21})$/;

const trashQuery = z.object({
  trashed: z
    .enum(["true", "false"], "must be true or false")
    .optional()
    .describe("Lists what is in the trash instead"),
});

const videoQuery = trashQuery.extend({
  q: textField(0, LIMITS.title).optional().describe("Words that the title must hold"),
  projectId: idField.optional().describe("Lists only this project's videos"),
  limit: z
    .string(LIMIT_RULE)
    .regex(/^([1-9]\d?|1\d\d|200)$/, LIMIT_RULE)
    .optional()
    .describe("50 by default"),
  cursor: z
    .string("must be given once")
    .regex(new RegExp(`^$|${VIDEO_CURSOR.source}`), "must be a nextCursor from an earlier page")
    .optional(),
});

const collectionWithVideos = collectionSummary.extend({
  videos: listedVideo.array().describe("The newest version of each, in order"),
});

const projectSummary = z.object({ projectId: z.string(), title: z.string() });

export const LIBRARY_ROUTES = {
  "POST /teams/:teamId/projects": {
    summary: "Create a project, which files videos privately",
    operationId: "projects.create",
    body: videoInput,
    result: projectSummary.pick({ projectId: true }),
  },
  "GET /teams/:teamId/projects": {
    summary: "List the team's projects, by title",
    operationId: "projects.list",
    result: projectSummary.array(),
  },
  "PATCH /projects/:projectId": {
    summary: "Rename a project",
    operationId: "projects.update",
    body: videoInput,
    result: projectSummary,
  },
  "DELETE /projects/:projectId": {
    summary: "Delete a project, and keep its videos",
    operationId: "projects.remove",
    result: done,
  },
  "POST /teams/:teamId/collections": {
    summary: "Create a collection",
    operationId: "collections.create",
    body: videoInput,
    result: collectionSummary.pick({ collectionId: true }),
  },
  "GET /teams/:teamId/collections": {
    summary: "List the team's collections",
    operationId: "collections.list",
    query: trashQuery,
    result: collectionSummary.array(),
  },
  "GET /collections/:collectionId": {
    summary: "Get a collection with its videos",
    operationId: "collections.get",
    result: collectionWithVideos,
  },
  "PATCH /collections/:collectionId": {
    summary: "Rename a collection or reorder its videos",
    operationId: "collections.update",
    body: videoInput
      .extend(orderInput.shape)
      .partial()
      .describe("`videoIds` come first, in that order, and the others keep theirs"),
    result: collectionWithVideos,
  },
  "DELETE /collections/:collectionId": {
    summary: "Delete a collection permanently",
    operationId: "collections.remove",
    result: done,
  },
  "POST /teams/:teamId/videos": {
    summary: "Create a video. Its file is then sent to /uploads",
    body: newVideoInput,
    result: videoSummary.pick({ videoId: true }),
  },
  "GET /teams/:teamId/videos": {
    summary: "List or search the team's videos, a page at a time",
    operationId: "videos.list",
    query: videoQuery,
    result: videoPage,
  },
  "GET /videos/:videoId": { summary: "Get a video's title, status and versions", result: videoSummary },
  "PATCH /videos/:videoId": {
    summary: "Rename a video, or move it to another stack, project or collection",
    operationId: "videos.update",
    body: videoChangesInput,
    result: videoSummary.extend(done.shape),
  },
  "DELETE /videos/:videoId": {
    summary: "Permanently delete one version, its comments and files, and any link left with nothing to show",
    result: done,
  },
  "POST /videos/:videoId/retry": {
    summary: "Retry processing a video that failed, or has a copyNote, from its uploaded file",
    result: videoSummary,
  },
  "PUT /videos/:videoId/poster": {
    summary: "Set the poster: an image/jpeg body of at most 1 MiB",
    result: done,
    hasRawBody: true,
  },
  "POST /videos/:videoId/trash": {
    summary:
      "Move a video with all its versions, or one version, to the trash. Links left with nothing to show close",
    body: trashInput,
    result: done,
  },
  "POST /videos/:videoId/restore": {
    summary: "Restore a video from the trash, with the versions that were trashed with it",
    body: restoreInput,
    result: done,
  },
  "POST /collections/:collectionId/trash": {
    summary: "Move a collection to the trash. Its links close, and its videos stay in the library",
    result: done,
  },
  "POST /collections/:collectionId/restore": {
    summary: "Restore a collection from the trash",
    body: restoreInput,
    result: done,
  },
  "POST /uploads": { summary: "Start a tus 1.0 upload, with videoId in Upload-Metadata" },
  "HEAD /uploads/:uploadId": { summary: "Get the offset of a tus 1.0 upload" },
  "PATCH /uploads/:uploadId": { summary: "Append bytes to a tus 1.0 upload" },
  "PUT /uploads/:uploadId/ahead": {
    summary: "Send part of the file's index early, so that the video can play while it uploads",
    query: z.object({ offset: z.string(OFFSET_RULE).regex(/^\d{1,15}$/, OFFSET_RULE) }),
    result: done,
  },
  "DELETE /uploads/:uploadId": { summary: "Cancel an unfinished tus 1.0 upload" },
} satisfies RouteTable;
