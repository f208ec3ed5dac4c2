import { handleMissingFile } from "../../media/catalog/missing-files.ts";
import { sourceOf } from "../../media/catalog/source.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import { INIT } from "../../media/streaming/encode-segments.ts";
import { masterPlaylist, renditionPlaylist } from "../../media/streaming/playlists.ts";
import { findRendition } from "../../media/streaming/renditions.ts";
import type { Track } from "../../media/streaming/segment-cache.ts";
import type { Streams } from "../../media/streaming/streams.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import type { SendNeeds } from "./send-file.ts";
import { type Viewer, type ViewerNeeds, viewerRoutes } from "./viewer-routes.ts";

const PLAYLIST_TYPE = "application/vnd.apple.mpegurl";

type Needs = SendNeeds & ViewerNeeds & { streams: Streams };

async function readStream({ database }: Needs, { param }: Call, { videoId }: Viewer) {
  const video = await readVideo(database, videoId);
  const source = sourceOf(video);
  if (!source || video.streamId !== param("streamId") || video.status === "failed") {
    throw notFound("stream");
  }
  return { video, source };
}

async function sendSegment(
  needs: Needs,
  { reply }: Call,
  viewer: Viewer,
  track: Track,
  index: number,
): Promise<Buffer> {
  const { video } = track;
  const left = new AbortController();
  reply.raw.once("close", () => left.abort());
  const bytes = await needs.streams.readSegment(track, index, viewer.id, left.signal).catch(async (error) => {
    if (error instanceof MissingFileError) {
      // While it is arriving, that only means that the upload has been given up or replaced.
      await (video.status !== "uploading" && handleMissingFile(needs, video, video.uploadId ?? ""));
      throw notFound("stream any more");
    }
    throw error;
  });
  // It may have been a long wait.
  if (!(await viewer.isStillAllowed())) {
    throw new ApiError(401, "noGrant", "Access to this video has ended.");
  }
  reply.type(track.rendition.type === "sound" ? "audio/mp4" : "video/mp4");
  return bytes;
}

export function streamRoutes(needs: Needs): Route[] {
  return [
    ...viewerRoutes(needs, "stream/:streamId/master.m3u8", async (call, viewer) => {
      const { source } = await readStream(needs, call, viewer);
      const { quality, sound = 0 } = call.request.query as Record<string, unknown>;
      call.reply.type(PLAYLIST_TYPE);
      return masterPlaylist(source, { quality: Number(quality), sound: Number(sound) });
    }),
    ...viewerRoutes(needs, "stream/:streamId/:rendition/:piece", async (call, viewer) => {
      const { video, source } = await readStream(needs, call, viewer);
      const rendition = findRendition(source, call.param("rendition"));
      const piece = call.param("piece");
      if (rendition && piece === "index.m3u8") {
        call.reply.type(PLAYLIST_TYPE);
        return renditionPlaylist(source, rendition);
      }
      const index = piece === "init.mp4" ? INIT : Number(/^(\d{1,9})\.m4s$/.exec(piece)?.[1]);
      if (!rendition || !(index < rendition.segmentCount)) {
        throw notFound("part of the stream");
      }
      return sendSegment(needs, call, viewer, { video, source, rendition }, index);
    }),
  ];
}
