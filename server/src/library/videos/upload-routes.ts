import { InputError } from "@reelpass/shared/fields";
import { LIMITS } from "@reelpass/shared/limits";
import { Metadata } from "@tus/server";
import { cancelUpload, storePieceAhead, type UploadNeeds } from "../../media/uploads/upload-steps.ts";
import type { Uploads } from "../../media/uploads/uploads.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import { videoIdOfKey } from "../../platform/storage/keys.ts";

/** tus's S3 store sends these values to the bucket as headers. */
const HEADER_KEYS = ["contentType", "cacheControl"];

function parseMetadata({ request }: Call): Record<string, string | null> {
  try {
    return Metadata.parse(String(request.headers["upload-metadata"]));
  } catch {
    throw new InputError("Upload-Metadata must hold a videoId, with ASCII keys and base64 values.");
  }
}

function videoInMetadata(call: Call): string {
  const metadata = parseMetadata(call);
  const badKey = HEADER_KEYS.find((key) => /[^ -~]/.test(metadata[key] ?? ""));
  if (badKey) {
    throw new InputError(`${badKey} in Upload-Metadata must be printable ASCII.`);
  }
  if (!metadata.videoId || metadata.videoId.includes("\0")) {
    throw new InputError("Upload-Metadata must hold a videoId.");
  }
  return metadata.videoId;
}

export function uploadRoutes(needs: CallerNeeds & UploadNeeds & { uploads: Uploads }): Route[] {
  const { uploads } = needs;
  const forUploaders = teamRoute(needs, "member", ({ param }) => ({
    kind: "video",
    id: videoIdOfKey(param("uploadId")),
  }));
  return [
    teamRoute(needs, "member", (call) => ({ kind: "video", id: videoInMetadata(call) }))(
      "POST /uploads",
      (call) => uploads.start(call),
    ),
    forUploaders("HEAD /uploads/:uploadId", (call) => uploads.sendOffset(call, call.param("uploadId"))),
    forUploaders("PATCH /uploads/:uploadId", (call) => uploads.append(call, call.param("uploadId"))),
    forUploaders("PUT /uploads/:uploadId/ahead", async ({ request, uploadId, query }) =>
      storePieceAhead(
        needs,
        uploadId,
        Number(query.offset),
        await readFileBody(request, LIMITS.uploadChunkBytes),
      ),
    ),
    forUploaders("DELETE /uploads/:uploadId", async ({ reply, uploadId }) => {
      await cancelUpload(needs, uploadId);
      return reply.header("tus-resumable", "1.0.0").code(204).send();
    }),
  ];
}
