// What a member's device asks of the server to keep a video offline.

import * as z from "zod";
import { playback } from "./api.ts";
import { bodyOf, idField, switchField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const offlinePolicy = bodyOf({
  isAllowed: switchField.describe("Whether the team's members may keep videos offline"),
});

const quality = z.enum(["full", "smaller"], "must be full or smaller");

const obstacle = z.object({
  reason: z
    .enum(["gone", "inTrash", "embed", "uploading", "processing", "failed", "noFile", "copyFailed"])
    .describe(
      "`uploading` and `processing` end by themselves. `noFile`: it has no file that the device could play. `copyFailed`: its smaller copy could not be made",
    ),
  message: z.string().describe("A sentence to show"),
});

const unavailable = obstacle.extend({ status: z.literal("unavailable") });

export const offlineSizesRequest = bodyOf({
  videoIds: z
    .array(idField, "must be a list of ids")
    .max(LIMITS.offlineSizesAtOnce, `must name at most ${LIMITS.offlineSizesAtOnce} videos`),
});

const room = z.object({
  bytes: z.number().describe("Of all its files"),
  isEstimate: z.boolean().describe("True for pages, and for a smaller copy that is not made yet"),
});

export const offlineSize = z.discriminatedUnion("status", [
  z.object({
    videoId: z.string(),
    status: z.literal("ready"),
    full: room,
    smaller: room.nullable().describe("Null if it would save little, or the server cannot make one"),
  }),
  unavailable.extend({ videoId: z.string() }),
]);

export const manifestRequest = bodyOf({
  quality: quality.describe("`smaller` gives full quality where no smaller copy is on offer"),
  needsH264: switchField
    .optional()
    .describe("The browser cannot decode the full file. Gives the smaller copy, whatever it saves"),
  retry: switchField.optional().describe("Tries again to make a smaller copy that failed"),
});

const offlineFile = z.object({
  id: z
    .string()
    .describe(
      "Letters, digits, `-` and `_`. Unique within the video, and never given to other content, so a download resumes by range only within one file",
    ),
  role: z.enum(["media", "poster", "thumbnails", "captions", "waveform", "page"]),
  url: z.string().describe("A path below the API prefix. Answers 404 once the file is replaced or evicted"),
  type: z.string().nullable().describe("Null for a page or a waveform: use the response's"),
  size: z.number().nullable().describe("Null for a page or a waveform, which is sent whole, with no ranges"),
});

export const offlineManifest = z.object({
  status: z.literal("ready"),
  quality: quality.describe("What was given, which may differ from what was asked for"),
  playbackVersion: z.string().describe("As in the video's `media` fact. Ask again when that changes"),
  playback: playback.describe(
    "Has at most one of `files`, and no stream or tiles. Each of its URLs is that of one of the manifest's files",
  ),
  files: z.array(offlineFile),
  omits: z
    .array(z.enum(["tiles", "sounds"]))
    .describe("What only the server has: a large page's tiles, or sound tracks after the first"),
});

export const manifestAnswer = z.discriminatedUnion("status", [
  offlineManifest,
  z.object({
    status: z.literal("preparing").describe("The smaller copy is being made. Ask again"),
    note: z.string().optional().describe("A sentence to show, if an attempt has failed and will be repeated"),
  }),
  unavailable,
]);

export type OfflinePolicy = z.infer<typeof offlinePolicy>;
export type OfflineQuality = z.infer<typeof quality>;
export type OfflineObstacle = z.infer<typeof obstacle>;
export type OfflineSize = z.infer<typeof offlineSize>;
export type ManifestRequest = z.infer<typeof manifestRequest>;
export type OfflineFile = z.infer<typeof offlineFile>;
export type OfflineManifest = z.infer<typeof offlineManifest>;
export type ManifestAnswer = z.infer<typeof manifestAnswer>;
