import type { FoundVideo } from "../../capture/find-videos.ts";

/** What the user last showed an interest in: a video that they picked, or an element that they played. */
export interface Interest {
  videoId?: string;
  elementId?: string | null;
}

/** Chooses the video to follow, from a list that is sorted by prominence. An advert is followed only if it is picked. */
export function chooseVideo<Video extends Pick<FoundVideo, "id" | "elementId" | "isAdvert">>(
  videos: Video[],
  { videoId, elementId }: Interest,
): Video | undefined {
  const content = videos.filter(({ isAdvert }) => !isAdvert);
  return (
    videos.find(({ id }) => id === videoId) ??
    content.find((video) => elementId && video.elementId === elementId) ??
    content[0]
  );
}
