import * as z from "zod";
import { teamComment, thread, videoChoice } from "../comments.ts";
import { idField } from "../fields.ts";
import { cutMap } from "../rounds/cut-map.ts";
import { earlierFields } from "../rounds/earlier-threads.ts";
import type { RouteTable } from "./route-spec.ts";

const from = z.object({ videoId: z.string(), version: z.number() });
const changesQuery = z.object({
  from: idField.optional().describe("Another version of the video. By default, the one before"),
});

export const ROUND_ROUTES = {
  "GET /videos/:videoId/changes": {
    summary: "Map another version's parts to this one's: same, changed, added, removed or unsure",
    operationId: "videos.getChanges",
    query: changesQuery,
    result: cutMap.extend({ from: from.nullable().describe("Null if there is no earlier version") }),
  },
  "GET /videos/:videoId/comments/earlier": {
    summary: "List the threads of earlier versions, each with its place on this one",
    operationId: "comments.listEarlier",
    result: teamComment.extend({ replies: teamComment.array(), ...earlierFields.shape }).array(),
  },
  "GET /videos/:videoId/comments/:commentId/still": {
    summary: "Get a JPEG of the frame that a comment was written on",
    operationId: "comments.getStill",
  },
  "GET /grant/changes": {
    summary: "Map the parts of a version that the link has shown to this one's",
    limit: "reads",
    query: videoChoice.extend(changesQuery.shape),
    result: cutMap.extend({
      from: from.nullable().describe("Null if the link has shown no earlier version"),
    }),
  },
  "GET /grant/comments/earlier": {
    summary: "List the threads of earlier versions that the guest could see, each with its place on this one",
    limit: "reads",
    query: videoChoice,
    result: thread.extend(earlierFields.shape).array(),
  },
  "GET /media/:linkId/videos/:videoId/comments/:commentId/still": {
    summary: "Get a JPEG of the frame of an earlier thread that the guest can see on this video",
    limit: "media",
  },
} satisfies RouteTable;
