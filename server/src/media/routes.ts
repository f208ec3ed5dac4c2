import { writeFile } from "node:fs/promises";
import { done } from "@reelpass/shared/api";
import { Metadata } from "@tus/server";
import { findGrant, mediaRoute } from "../access/grant-route.ts";
import { ApiError, forbidden } from "../http/api-error.ts";
import { type Call, DONE, type Route } from "../http/route.ts";
import { findRole, teamRoute } from "../teams/team-route.ts";
import { storeNewFile } from "./scratch.ts";
import { sendFile } from "./send-file.ts";
import { videoIdOf } from "./uploads.ts";
import { NO_BYTES, readVideo, updateMedia, updateUpload, VIDEO_FILE_NAMES } from "./video-row.ts";

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);

const fileRoutes = VIDEO_FILE_NAMES.flatMap((name) => [
  mediaRoute({
    method: "GET",
    path: `/media/:linkId/${name}`,
    summary: `The link's ${name} file, with byte ranges`,
    async handle(call) {
      const { services, grant } = call;
      const permits = (held?: typeof grant) => held && (name !== "download" || held.allowDownload);
      if (!permits(grant)) {
        throw forbidden("Downloads are off for this link.");
      }
      const video = await readVideo(services.database, grant.videoId);
      await sendFile(call, video, name, async () => permits(await findGrant(services, grant.tokenHash)));
    },
  }),
  teamRoute("viewer")({
    method: "GET",
    path: `/videos/:videoId/${name}`,
    summary: `The video's ${name} file, with byte ranges. It counts no view`,
    async handle(call) {
      const { services, member, param } = call;
      const video = await readVideo(services.database, param("videoId"));
      await sendFile(call, video, name, () => findRole(services.database, member.teamId, member.userId));
    },
  }),
]);

const posterRoute = teamRoute("member")({
  method: "PUT",
  path: "/videos/:videoId/poster",
  summary: "Set the poster: an image/jpeg body of at most 1 MiB",
  result: done,
  async handle({ services, request: { body }, param }) {
    if (!Buffer.isBuffer(body) || !body.subarray(0, 3).equals(JPEG_START)) {
      throw new ApiError(415, "notJpeg", "The poster must be a JPEG image.");
    }
    const video = await readVideo(services.database, param("videoId"));
    await storeNewFile(
      services,
      video,
      (path) => writeFile(path, body),
      ({ key, size }) => updateMedia(services, video, () => ({ posterKey: key, posterSize: size })),
    );
    return DONE;
  },
});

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

async function passToTus({ services, request, reply }: Call): Promise<void> {
  await services.uploads.tus.handle(request.raw, reply.hijack().raw);
}

const uploadRoute = teamRoute("member", ({ param }) => ({ kind: "video", id: videoIdOf(param("uploadId")) }));

const uploadRoutes = [
  teamRoute("member", (call) => ({ kind: "video", id: videoInMetadata(call) }))({
    method: "POST",
    path: "/uploads",
    summary: "tus 1.0: start an upload, with videoId in Upload-Metadata",
    handle: passToTus,
  }),
  uploadRoute({
    method: "HEAD",
    path: "/uploads/:uploadId",
    summary: "tus 1.0: how much has arrived",
    async handle(call) {
      await call.services.uploads.catchUp(
        (await call.services.uploads.videoOf(call.param("uploadId"))).originalKey ?? "",
      );
      await passToTus(call);
    },
  }),
  uploadRoute({
    method: "PATCH",
    path: "/uploads/:uploadId",
    summary: "tus 1.0: send more bytes",
    async handle(call) {
      await call.services.uploads.videoOf(call.param("uploadId"));
      await passToTus(call);
      await call.services.uploads.catchUp(call.param("uploadId"));
    },
  }),
  uploadRoute({
    method: "DELETE",
    path: "/uploads/:uploadId",
    summary: "tus 1.0: give up an unfinished upload",
    async handle({ services, reply, param }) {
      const video = await services.uploads.videoOf(param("uploadId"));
      if (video.status !== "uploading" || !(await updateUpload(services, video, NO_BYTES))) {
        throw new ApiError(409, "alreadyUploaded", "The upload has finished. Delete the video instead.");
      }
      return reply.header("tus-resumable", "1.0.0").code(204).send();
    },
  }),
];

export const mediaRoutes: Route[] = [...fileRoutes, posterRoute, ...uploadRoutes];
