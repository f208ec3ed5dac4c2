import { browser } from "wxt/browser";
import { addressIdentity, cleanTitle, fileNameOf, sourceKeyOf, syncedPageUrl } from "../sources/identity.ts";
import type { Frame } from "../store/transfer.ts";
import type { Shareable } from "../store/videos.ts";
import type { FrameScan, Sighting } from "./page/sighting.ts";

export interface FoundVideo extends Omit<Sighting, "source"> {
  sourceKey: string;
  pageUrl?: string;
  /** Null for a video under DRM. */
  source: Shareable["source"] | null;
  isLive: boolean;
}

export interface PageContents {
  url: string;
  videos: FoundVideo[];
  /** Addresses of frames from other sites, which cannot be searched without leave. */
  closedFrames: string[];
  /** False on the browser's own pages, where no extension may look. */
  isReadable: boolean;
}

function identityOf({ source, elementSource, duration }: Sighting, pageUrl: string): string {
  switch (source.kind) {
    case "address":
      return addressIdentity(source.url, pageUrl);
    case "element":
      return source.fingerprint;
    case "embed":
      return `${source.provider} ${source.id}`;
    case "recording":
      return `${pageUrl} ${source.elementId}`;
    case "drm":
      return `${pageUrl} ${elementSource} ${duration}`;
  }
}

async function toFoundVideo(sighting: Sighting, frame: Frame, pageUrl: string): Promise<FoundVideo> {
  const { source } = sighting;
  const videoUrl = source.kind === "address" ? source.url : undefined;
  return {
    ...sighting,
    title: cleanTitle(sighting.title || (videoUrl ? fileNameOf(videoUrl) : "")),
    pageUrl: syncedPageUrl(pageUrl, videoUrl),
    sourceKey: await sourceKeyOf(identityOf(sighting, pageUrl)),
    source: source.kind === "drm" ? null : source.kind === "embed" ? source : { ...source, frame },
    isLive: source.kind === "recording" && source.isLive,
  };
}

function byProminence(first: FoundVideo, second: FoundVideo): number {
  const rank = ({ isBackground, isPlaying }: FoundVideo) => (isBackground ? 0 : 1 + Number(isPlaying));
  return rank(second) - rank(first) || second.area - first.area;
}

/** Videos that would all carry the page's title get their file's name after it. */
function withDistinctTitles(videos: FoundVideo[]): FoundVideo[] {
  return videos.map((video) => {
    const isShared = videos.some((other) => other !== video && other.title === video.title);
    const name = isShared && video.source?.kind === "address" && fileNameOf(video.source.url);
    return name && name.length <= 60 ? { ...video, title: cleanTitle(`${video.title} (${name})`) } : video;
  });
}

export async function findVideos(): Promise<PageContents> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const { id: tabId = -1, url = "" } = tab ?? {};
  const inject = (allFrames: boolean) =>
    browser.scripting.executeScript({
      target: { tabId, allFrames },
      files: ["/page-agent.js"],
      injectImmediately: true,
    });
  const results = await inject(true)
    // One frame that refuses scripts can fail the whole call, so the top frame gets a try by itself.
    .catch(() => inject(false))
    // The browser's own pages take no scripts at all. The popup then says that it found no video.
    .catch(() => []);
  const scans = results.flatMap(({ frameId, result }) =>
    result ? [{ frameId, ...(result as FrameScan) }] : [],
  );

  const found = await Promise.all(
    scans.flatMap(({ frameId, frameUrl, sightings }) =>
      sightings.map((sighting) => toFoundVideo(sighting, { tabId, frameId, frameUrl }, url || frameUrl)),
    ),
  );
  const videos = found
    .sort(byProminence)
    .filter(({ sourceKey }, index) => found.findIndex((video) => video.sourceKey === sourceKey) === index);
  const searched = new Set(scans.map(({ frameUrl }) => new URL(frameUrl).origin));
  const unsearched = new Set(
    scans.flatMap(({ frameAddresses }) => frameAddresses).map((address) => new URL(address).origin),
  );
  return {
    url,
    videos: withDistinctTitles(videos),
    closedFrames: [...unsearched].filter((origin) => !searched.has(origin)),
    isReadable: scans.length > 0,
  };
}
