import * as z from "zod";
import { done } from "../api.ts";
import {
  acceptInput,
  receivedPage,
  receivedQuery,
  receivedSummary,
  sentFiles,
  sentQuery,
} from "../received.ts";
import type { RouteTable } from "./route-spec.ts";

export const RECEIVED_ROUTES = {
  "POST /grant/uploads": {
    summary:
      "Start a tus 1.0 upload to the team. Upload-Metadata may hold filename, authorName and fingerprint",
    limit: "writes",
  },
  "GET /grant/uploads": {
    summary: "List the files that this guest has sent",
    limit: "reads",
    query: sentQuery,
    result: sentFiles,
  },
  "HEAD /grant/uploads/:uploadId": { summary: "Get the offset of the guest's own upload", limit: "reads" },
  "PATCH /grant/uploads/:uploadId": { summary: "Append bytes to the guest's own upload", limit: "media" },
  "DELETE /grant/uploads/:uploadId": {
    summary: "Cancel the guest's own upload, or withdraw a file that the team has not dealt with",
    limit: "writes",
  },
  "GET /teams/:teamId/received": {
    summary: "List the files that guests have sent, newest first, a page at a time",
    query: receivedQuery,
    result: receivedPage,
  },
  "GET /teams/:teamId/received/summary": {
    summary: "Count the files that are waiting, by sender",
    result: receivedSummary,
  },
  "POST /teams/:teamId/received/:fileId/accept": {
    summary: "Add a received file to the library. Accepting it again returns the same video",
    body: acceptInput,
    result: z.object({ videoId: z.string() }),
  },
  "DELETE /teams/:teamId/received/:fileId": { summary: "Discard a received file, for good", result: done },
  "GET /received/:fileId/:ticket": {
    summary: "Download a received file, at the downloadUrl that the list gave",
  },
} satisfies RouteTable;
