import { LIMITS } from "@reelpass/shared/limits";
import { Metadata } from "@tus/server";
import { cancelUpload, storePieceAhead, type UploadNeeds } from "../../media/uploads/upload-steps.ts";
import type { Uploads } from "../../media/uploads/uploads.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import { videoIdOfKey } from "../../platform/storage/keys.ts";

function videoInMetadata({ request }: Call): string {
  try {
    const { videoId } = Metadata.parse(String(request.headers["upload-metadata"]));
    if (videoId && !videoId.includes("\0")) {
      return videoId;
    }
  } catch {
    // The same answer as for metadata that lacks the key.
  }
  throw new ApiError(400, "badInput", "Upload-Metadata must hold a videoId.");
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
