import * as z from "zod";
import { bodyOf, idField } from "../fields.ts";
import type { RouteTable } from "./route-spec.ts";

const MAX_SELECTED = 10_000;
const ZIP_SUMMARY = "Download the originals that the link shows and allows, as one ZIP";

const contents = z.object({
  count: z.number().describe("How many files it holds"),
  size: z.number().describe("In bytes"),
  unavailable: z.number().describe("How many are left out since the server has no file of them"),
});

export const DELIVERY_ROUTES = {
  "GET /grant/download": { summary: ZIP_SUMMARY, limit: "downloads" },
  "GET /media/:linkId/download-all": {
    summary: `${ZIP_SUMMARY}. Takes the media cookie`,
    limit: "downloads",
  },
  "GET /grant/download/contents": {
    summary: "Say what that ZIP would hold",
    limit: "reads",
    result: contents.extend({
      unapproved: z.number().describe("How many are left out until a guest approves them"),
      url: z.string(),
    }),
  },
  "POST /teams/:teamId/downloads": {
    summary: "Create a path, below the API prefix, that downloads originals for 12 hours",
    body: bodyOf({
      projectId: idField.optional().describe("The newest version of each of its videos, as a ZIP"),
      videoIds: z
        .array(idField, "must be a list of ids")
        .min(1, "must not be empty")
        .max(MAX_SELECTED, `must name at most ${MAX_SELECTED} videos`)
        .optional()
        .describe("Several come as a ZIP, and one as it is"),
    }),
    result: contents.extend({ path: z.string() }),
  },
  "GET /downloads/:ticket": { summary: "Download what the path was created for" },
} satisfies RouteTable;
