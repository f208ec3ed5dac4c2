// How much room videos take on a device.

import { PAGE_PIXELS, traitsOf, WAVEFORM_PEAKS } from "@reelpass/shared/kinds";
import type { OfflineSize } from "@reelpass/shared/offline";
import { hasWaveform } from "../../media/catalog/describe-playback.ts";
import { pagesOf, shrinkTo } from "../../media/catalog/page-sizes.ts";
import { servedFileOf } from "../../media/catalog/videos.ts";
import type { FfmpegFinder } from "../../media/ffmpeg/find-ffmpeg.ts";
import type { Database } from "../../platform/db/database.ts";
import {
  canEncode,
  OBSTACLES,
  type OfflineVideo,
  obstacleOf,
  readOfflineVideos,
  smallerOfferOf,
  unavailable,
} from "./offline-video.ts";

/** A guess at a page's compressed size, since most pages are drawn only on request. */
const BYTES_PER_PIXEL = 0.15;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The bytes of everything but the file that plays. */
function otherBytesOf({ video, extras }: OfflineVideo): number {
  const pages = pagesOf(video).map((page) => shrinkTo(page, PAGE_PIXELS));
  return sum([
    video.posterSize ?? 0,
    hasWaveform(video) ? WAVEFORM_PEAKS : 0,
    ...extras.map(({ size }) => size),
    ...pages.map(({ width, height }) => Math.ceil(width * height * BYTES_PER_PIXEL)),
  ]);
}

function roomFor(offline: OfflineVideo, hasEncoder: boolean) {
  const { video, smallerCopy } = offline;
  const { hasTime } = traitsOf(video.kind);
  const others = otherBytesOf(offline);
  const offer = smallerOfferOf(offline, hasEncoder);
  return {
    status: "ready",
    full: { bytes: others + ((hasTime && servedFileOf(video, "video")?.size) || 0), isEstimate: !hasTime },
    smaller: offer?.isWorthwhile ? { bytes: others + offer.bytes, isEstimate: !smallerCopy } : null,
  } as const;
}

export async function listOfflineSizes(
  needs: { database: Database; ffmpegFinder: FfmpegFinder },
  teamId: string,
  videoIds: string[],
): Promise<OfflineSize[]> {
  const videos = await readOfflineVideos(needs.database.sql, teamId, videoIds);
  const hasEncoder = await canEncode(needs.ffmpegFinder);
  return videoIds.map((videoId) => {
    const offline = videos.get(videoId);
    return offline
      ? { videoId, ...(obstacleOf(offline.video) ?? roomFor(offline, hasEncoder)) }
      : { videoId, ...unavailable("gone", OBSTACLES.gone) };
  });
}
