import { done } from "@reelpass/shared/api";
import { LIMITS } from "@reelpass/shared/limits";
import { Metadata } from "@tus/server";
import * as z from "zod";
import type { Uploads } from "../../media/uploads/uploads.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { readFileBody } from "../../platform/http/read-file-body.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import { DONE } from "../../platform/http/route.ts";
import { videoIdOfKey } from "../../platform/storage/keys.ts";

const OFFSET_RULE = "must be a whole number of bytes";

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

export function uploadRoutes(needs: CallerNeeds & { uploads: Uploads }): Route[] {
  const { uploads } = needs;
  const forUploaders = teamRoute(needs, "member", ({ param }) => ({
    kind: "video",
    id: videoIdOfKey(param("uploadId")),
  }));
  return [
    teamRoute(needs, "member", (call) => ({ kind: "video", id: videoInMetadata(call) }))({
      method: "POST",
      path: "/uploads",
      summary: "tus 1.0: start an upload, with videoId in Upload-Metadata",
      handle: (call) => uploads.start(call),
    }),
    forUploaders({
      method: "HEAD",
      path: "/uploads/:uploadId",
      summary: "tus 1.0: how much has arrived",
      handle: (call) => uploads.tellOffset(call, call.param("uploadId")),
    }),
    forUploaders({
      method: "PATCH",
      path: "/uploads/:uploadId",
      summary: "tus 1.0: send more bytes",
      handle: (call) => uploads.append(call, call.param("uploadId")),
    }),
    forUploaders({
      method: "PUT",
      path: "/uploads/:uploadId/ahead",
      summary:
        "Send a piece of the file's index out of turn, so that the video can be watched while the rest arrives",
      query: z.object({ offset: z.string(OFFSET_RULE).regex(/^\d{1,15}$/, OFFSET_RULE) }),
      result: done,
      async handle({ request, param, query }) {
        await uploads.storeAhead(
          param("uploadId"),
          Number(query.offset),
          await readFileBody(request, LIMITS.uploadChunkBytes),
        );
        return DONE;
      },
    }),
    forUploaders({
      method: "DELETE",
      path: "/uploads/:uploadId",
      summary: "tus 1.0: give up an unfinished upload",
      async handle({ reply, param }) {
        await uploads.giveUp(param("uploadId"));
        return reply.header("tus-resumable", "1.0.0").code(204).send();
      },
    }),
  ];
}
