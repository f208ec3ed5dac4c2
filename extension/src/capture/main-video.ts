// Decides which of a page's videos the sender most likely means, and when that is too close to call.

import type { Frame } from "@reelpass/client/store/transfer.ts";
import type { DetectedVideo } from "./page/detected-video.ts";

type PlacedVideo = Omit<DetectedVideo, "source"> & { tabFrame: Frame };

/** Two videos are about as prominent while the smaller has this share of the larger's area. */
const SIMILAR_AREA = 0.75;
/** One video lies over another once this share of the smaller is covered. */
const COVERED = 0.5;

/** Whether the video is content, and neither an advert nor decoration. */
export const isFilm = ({ isAdvert, isBackground }: PlacedVideo) => !isAdvert && !isBackground;

function rankOf({ isAdvert, isBackground, isPlaying, isUnattended }: PlacedVideo): number {
  if (isAdvert || isBackground) {
    return isBackground ? 0 : 1;
  }
  return isPlaying && !isUnattended ? 3 : 2;
}

export function byProminence(first: PlacedVideo, second: PlacedVideo): number {
  return (
    rankOf(second) - rankOf(first) ||
    second.area - first.area ||
    (second.duration ?? 0) - (first.duration ?? 0)
  );
}

function areSimilar({ area: one }: PlacedVideo, { area: other }: PlacedVideo): boolean {
  return one > 0 && Math.min(one, other) >= SIMILAR_AREA * Math.max(one, other);
}

/** Whether one may lie over the other. Positions in different frames cannot be compared, so their sizes are. */
function mayOverlap(one: PlacedVideo, other: PlacedVideo): boolean {
  if (!one.box || !other.box || one.tabFrame.frameId !== other.tabFrame.frameId) {
    return areSimilar(one, other);
  }
  const width = Math.min(one.box.right, other.box.right) - Math.max(one.box.left, other.box.left);
  const height = Math.min(one.box.bottom, other.box.bottom) - Math.max(one.box.top, other.box.top);
  return width > 0 && height > 0 && width * height >= COVERED * Math.min(one.area, other.area);
}

/**
 * Returns the videos that the sender may mean, from a list that is sorted by prominence. With several, ask.
 * `clicked` is the one that was right-clicked, which is only ever the topmost.
 */
export function plausibleVideos<Video extends PlacedVideo>(videos: Video[], clicked?: Video): Video[] {
  const films = videos.filter(isFilm);
  const main = clicked ?? videos[0];
  if (!main) {
    return [];
  }
  const isRival = (film: PlacedVideo) =>
    clicked
      ? !clicked.isBackground && mayOverlap(clicked, film)
      : mayOverlap(main, film) ||
        (rankOf(film) === rankOf(main) && (areSimilar(main, film) || main.isUnattended || film.isUnattended));
  return videos.filter((video) => video === main || (films.includes(video) && isRival(video)));
}
