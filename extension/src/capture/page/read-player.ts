import type { SubtitleFile } from "@reelpass/client/store/transfer.ts";
import { titleFrom } from "../../sources/titles.ts";
import { declaredVideos, metaContent } from "./declared-videos.ts";

// What a video element's markup says: its files, its subtitles and its name.

const SIZE_ATTRIBUTES = ["size", "res", "data-res", "data-quality", "data-size", "height", "label", "title"];

function playableSources(video: HTMLVideoElement): HTMLSourceElement[] {
  return [...video.querySelectorAll("source")].filter(
    ({ type }) => !type || video.canPlayType(type) || /mpegurl|dash/i.test(type),
  );
}

export function sourcesOf(video: HTMLVideoElement): string[] {
  return [video.currentSrc, video.src, ...playableSources(video).map(({ src }) => src)].filter(Boolean);
}

/** Parses the height from a label such as "720", "720p", "HD 720p60" or "1280x720". Zero if none is stated. */
function statedHeight(source: HTMLSourceElement): number {
  const heights = SIZE_ATTRIBUTES.map((name) => {
    const text = source.getAttribute(name) ?? "";
    return /\b4k\b/i.test(text)
      ? 2160
      : Number(/(?:^(?=\d+$)|\d[x×]|\b(?=\d+p))(\d{3,4})/i.exec(text)?.[1] ?? 0);
  });
  return heights.find(Boolean) ?? 0;
}

/** Returns the URL that the player shows, or a higher resolution from its `<source>` list. */
export function bestSourceOf(video: HTMLVideoElement): string {
  const [shown = ""] = sourcesOf(video);
  const listed = playableSources(video);
  const own = listed.find(({ src }) => src === shown);
  // A list without the file on show is left over from another video.
  return own
    ? listed.reduce((best, source) => (statedHeight(source) > statedHeight(best) ? source : best), own).src
    : shown;
}

export function subtitlesOf(video: HTMLVideoElement): SubtitleFile[] {
  return [...video.querySelectorAll("track")]
    .filter(({ kind, src }) => src && ["subtitles", "captions"].includes(kind))
    .map(({ src, srclang }) => ({ url: src, language: srclang }));
}

/** Chooses a video's title. `own` are the page's names for the video, best first. */
export function titleWith(...own: (string | null | undefined)[]): string {
  return titleFrom({
    own: own.map((name) => name ?? ""),
    page: document.title || metaContent("og:title") || "",
    isFramed: window !== window.top,
    site: [
      metaContent("og:site_name") ?? "",
      metaContent("application-name") ?? "",
      location.hostname,
      ...location.hostname.split("."),
    ],
  });
}

export function titleOfPlayer(video: HTMLVideoElement, isAlone: boolean): string {
  return titleWith(
    video.title,
    video.dataset.title,
    video.ariaLabel,
    video.closest("figure")?.querySelector("figcaption")?.textContent,
    declaredVideos().find(({ url }) => sourcesOf(video).includes(url))?.title,
    isAlone ? navigator.mediaSession?.metadata?.title : null,
  );
}
