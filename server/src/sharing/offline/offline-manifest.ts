// Tells a device what to fetch, so that it can play a video with no server.

import type { Playback } from "@reelpass/shared/api";
import { traitsOf } from "@reelpass/shared/kinds";
import type {
  ManifestAnswer,
  ManifestRequest,
  OfflineFile,
  OfflineManifest,
  OfflineQuality,
} from "@reelpass/shared/offline";
import { routePath } from "@reelpass/shared/routes/route-path";
import { playbackVersionOf } from "../../media/catalog/describe-playback.ts";
import { levelsOf, pagesOf } from "../../media/catalog/page-sizes.ts";
import { markSmallerCopyUsed, requestSmallerCopy } from "../../media/catalog/smaller-copy.ts";
import { sourceOf, thumbnailGridOf } from "../../media/catalog/source.ts";
import type { Video } from "../../media/catalog/videos.ts";
import type { FfmpegFinder } from "../../media/ffmpeg/find-ffmpeg.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import { type KeptFile, listKeptFiles } from "./offline-files.ts";
import {
  canEncode,
  OBSTACLES,
  type OfflineVideo,
  obstacleOf,
  smallerOfferOf,
  unavailable,
} from "./offline-video.ts";

const DELAYED = "The server has had trouble making the smaller copy, and is trying again.";

const urlOf = ({ id: videoId }: Video, { id: fileId }: KeptFile) =>
  routePath("GET /videos/:videoId/offline/:fileId", { videoId, fileId });

function describeFile(video: Video, file: KeptFile): OfflineFile {
  const { type = null, size = null } = "stored" in file ? file.stored : {};
  return { id: file.id, role: file.role, url: urlOf(video, file), type, size };
}

function describeKeptPlayback(video: Video, files: KeptFile[], quality: OfflineQuality): Playback {
  const urlsOf = (role: KeptFile["role"]) =>
    files.filter((file) => file.role === role).map((file) => urlOf(video, file));
  const [thumbnailsUrl] = urlsOf("thumbnails");
  const [waveformUrl] = urlsOf("waveform");
  const pageUrls = urlsOf("page");
  const source = sourceOf(video);
  const codecs = quality === "full" && video.playbackCodecs ? `; codecs="${video.playbackCodecs}"` : "";
  const bitrateOf = (size: number) => (video.duration ? Math.round((8 * size) / video.duration) : 0);
  return {
    kind: video.kind,
    ...(video.pages && {
      pages: pagesOf(video).map((size, index) => ({ ...size, url: pageUrls[index] ?? "" })),
    }),
    ...(waveformUrl && { waveformUrl }),
    playbackUrl: urlsOf("media")[0] ?? null,
    posterUrl: urlsOf("poster")[0] ?? null,
    streamUrl: null,
    files: files.flatMap((file) =>
      file.role === "media"
        ? { url: urlOf(video, file), type: file.stored.type + codecs, bitrate: bitrateOf(file.stored.size) }
        : [],
    ),
    qualities: [],
    sounds: [],
    captions: files.flatMap((file) =>
      file.role === "captions" ? { language: file.name, url: urlOf(video, file) } : [],
    ),
    thumbnails: thumbnailsUrl && source ? { url: thumbnailsUrl, ...thumbnailGridOf(source) } : null,
  };
}

function manifestOf(offline: OfflineVideo, quality: OfflineQuality): OfflineManifest {
  const { video, extras } = offline;
  const files = listKeptFiles(offline, quality);
  const hasTiles = pagesOf(video).some((page) => levelsOf(page).length > 0);
  const hasSounds = (sourceOf(video)?.sounds.length ?? 0) > 1;
  return {
    status: "ready",
    quality,
    playbackVersion: playbackVersionOf(
      video,
      extras.map(({ key, kind, name }) => ({ key, kind, name })),
    ),
    playback: describeKeptPlayback(video, files, quality),
    files: files.map((file) => describeFile(video, file)),
    omits: [...(hasTiles ? ["tiles" as const] : []), ...(hasSounds ? ["sounds" as const] : [])],
  };
}

async function answerWithSmaller(
  needs: TeamWriter,
  offline: OfflineVideo,
  request: ManifestRequest,
): Promise<ManifestAnswer> {
  if (offline.smallerCopy) {
    await markSmallerCopyUsed(needs, offline.smallerCopy);
    return manifestOf(offline, "smaller");
  }
  const preparation = orNotFound(await requestSmallerCopy(needs, offline.video, request), "video");
  return "error" in preparation
    ? unavailable("copyFailed", preparation.error)
    : { status: "preparing", ...(preparation.isDelayed && { note: DELAYED }) };
}

export async function answerManifestRequest(
  needs: TeamWriter & { ffmpegFinder: FfmpegFinder },
  offline: OfflineVideo,
  request: ManifestRequest,
): Promise<ManifestAnswer> {
  const obstacle = obstacleOf(offline.video);
  if (obstacle) {
    return obstacle;
  }
  const offer = smallerOfferOf(offline, await canEncode(needs.ffmpegFinder));
  if (request.needsH264 && traitsOf(offline.video.kind).hasTime) {
    return offer ? answerWithSmaller(needs, offline, request) : unavailable("noFile", OBSTACLES.noFile);
  }
  return request.quality === "smaller" && offer?.isWorthwhile
    ? answerWithSmaller(needs, offline, request)
    : manifestOf(offline, "full");
}
