import { cleanTitle, sourceKeyOf } from "@reelpass/client/store/naming.ts";
import type { Frame } from "@reelpass/client/store/transfer.ts";
import type { Shareable } from "@reelpass/client/store/videos.ts";
import { browser } from "wxt/browser";
import { isAdvertAddress } from "../sources/adverts.ts";
import { addressIdentity, fileNameOf, pageIdentity, syncedPageUrl } from "../sources/identity.ts";
import { namesFramedVideo, titleFrom } from "../sources/titles.ts";
import { injectAgent } from "./inject-agent.ts";
import { byProminence } from "./main-video.ts";
import type { MatchedVideo, StreamChoice } from "./match-streams.ts";
import { closeBridge, openBridge } from "./open-bridge.ts";
import type { FrameScan } from "./page/detected-video.ts";

export interface FoundVideo extends Omit<MatchedVideo, "source"> {
  /** Unique among the page's videos. */
  id: string;
  /** The tab and frame that contain the video. */
  tabFrame: Frame;
  sourceKey: string;
  pageUrl?: string;
  pageKey: string;
  /** Whether `pageUrl` is the page's whole URL, with no query removed. */
  isPlainPage: boolean;
  /** Null for a video under DRM. */
  source: Shareable["source"] | null;
  isLive: boolean;
}

export interface PageContents {
  tabId: number;
  url: string;
  /** The page's own name, for a recording of it. */
  title: string;
  videos: FoundVideo[];
  /** Origins of cross-site frames, which cannot be searched without a host permission. */
  blockedOrigins: string[];
  /** False on the browser's own pages, where no extension may look. */
  isReadable: boolean;
  /** Whether an image was right-clicked. `videos` then holds only that, if it can be read. */
  isForImage?: boolean;
}

function identityOf({ source, elementSource, duration }: MatchedVideo, pageUrl: string): string {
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

function byteSourceOf({ source, subtitles, streams }: MatchedVideo, frame: Frame): FoundVideo["source"] {
  switch (source.kind) {
    case "drm":
      return null;
    case "embed":
      return source;
    case "address":
      return { ...source, frame, subtitles, soundId: streams?.[0]?.soundId };
    case "element":
      return { kind: "element", elementId: source.elementId, frame, subtitles };
    case "recording":
      return { kind: "recording", elementId: source.elementId, frame };
  }
}

async function toFoundVideo(detected: MatchedVideo, frame: Frame, pageUrl: string): Promise<FoundVideo> {
  const { source } = detected;
  const videoUrl = source.kind === "address" ? source.url : undefined;
  const identity = identityOf(detected, pageUrl);
  return {
    ...detected,
    id: videoUrl?.split("#")[0] ?? identity,
    tabFrame: frame,
    title: cleanTitle(detected.title || (videoUrl ? fileNameOf(videoUrl) : "")),
    pageUrl: syncedPageUrl(pageUrl, videoUrl),
    // An advert has a key of its own, so that neither it nor the film is offered as a version of the other.
    pageKey: await sourceKeyOf(`${detected.isAdvert ? "advert on " : ""}${pageIdentity(pageUrl)}`),
    isPlainPage: !detected.isAdvert && pageIdentity(pageUrl) === syncedPageUrl(pageUrl),
    sourceKey: await sourceKeyOf(identity),
    source: byteSourceOf(detected, frame),
    isLive: source.kind === "recording" && source.isLive,
  };
}

/** Returns the video with its source replaced by the stream that the sender picked. */
export function withStream(video: FoundVideo, stream: StreamChoice, pageUrl: string): Promise<FoundVideo> {
  return toFoundVideo(
    { ...video, source: { kind: "address", url: stream.url }, streams: [stream] },
    video.tabFrame,
    pageUrl,
  );
}

async function videosOf(scan: FrameScan, frame: Frame, pageUrl: string): Promise<FoundVideo[]> {
  const matched = scan.traffic
    ? await (await import("./match-streams.ts")).matchStreams(scan, frame)
    : (scan.detectedVideos as MatchedVideo[]);
  return Promise.all(matched.map((detected) => toFoundVideo(detected, frame, pageUrl)));
}

/** Titles a frame's nameless videos by its `<iframe>`, or else by the tab. */
function withOuterTitles(scan: FrameScan, scans: FrameScan[], tabTitle: string): FrameScan {
  const label = scans
    .flatMap(({ frameLabels }) => frameLabels)
    .find(([address, text]) => address === scan.frameUrl && namesFramedVideo(text))?.[1];
  return {
    ...scan,
    detectedVideos: scan.detectedVideos.map((video) => ({
      ...video,
      title: video.title || label || tabTitle,
    })),
  };
}

/** Marks every video of a frame that is itself an advert. */
function withFramedAdverts(scan: FrameScan, scans: FrameScan[]): FrameScan {
  const isAdvert =
    isAdvertAddress(scan.frameUrl) || scans.some(({ advertFrames }) => advertFrames?.includes(scan.frameUrl));
  return isAdvert
    ? { ...scan, detectedVideos: scan.detectedVideos.map((video) => ({ ...video, isAdvert })) }
    : scan;
}

/** Appends the file name to each title that several videos share. */
function withDistinctTitles(videos: FoundVideo[]): FoundVideo[] {
  return videos.map((video) => {
    const isShared = videos.some(
      (other) => other !== video && other.title === video.title && (video.isAdvert || !other.isAdvert),
    );
    const name = isShared && video.source?.kind === "address" && fileNameOf(video.source.url);
    return name && name.length <= 60 ? { ...video, title: cleanTitle(`${video.title} (${name})`) } : video;
  });
}

/** Gives a YouTube or Vimeo `<iframe>` the player inside it, where that frame could be searched. */
function withEmbedPlayer(video: FoundVideo, _: number, all: FoundVideo[]): FoundVideo {
  const inner =
    video.source?.kind === "embed" && all.find(({ id, elementId }) => id === video.id && elementId);
  return inner ? { ...video, elementId: inner.elementId, tabFrame: inner.tabFrame } : video;
}

/** Searches a frame again through its service worker, if it has one and its player's playlist was not found. */
async function withVirtualPlaylists(scan: FrameScan, tabId: number, frameId: number): Promise<FrameScan> {
  if (scan.traffic?.playlists.length !== 0 || !(await openBridge({ tabId, frameId }))) {
    return scan;
  }
  const [again] = await browser.scripting
    .executeScript({
      target: { tabId, frameIds: [frameId] },
      files: ["/page-agent.js"],
      injectImmediately: true,
    })
    // The frame has gone meanwhile, and the first search stands.
    .catch(() => []);
  closeBridge({ tabId, frameId });
  return (again?.result as FrameScan | undefined) ?? scan;
}

export async function findVideos(injecting = injectAgent()): Promise<PageContents> {
  const { tabId, url, title, results } = await injecting;
  const scans = await Promise.all(
    results
      .filter(({ result }) => result)
      .map(async ({ frameId, result }) => ({
        frameId,
        ...(await withVirtualPlaylists(result as FrameScan, tabId, frameId)),
      })),
  );

  const tabTitle = scans.find(({ frameId }) => frameId === 0)?.title ?? "";
  const found = await Promise.all(
    scans.map(({ frameId, ...scan }) =>
      videosOf(
        withOuterTitles(withFramedAdverts(scan, scans), scans, tabTitle),
        { tabId, frameId, frameUrl: scan.frameUrl },
        url || scan.frameUrl,
      ),
    ),
  );
  const videos = found
    .flat()
    .sort(byProminence)
    .map(withEmbedPlayer)
    .filter(({ id }, index, all) => all.findIndex((video) => video.id === id) === index);
  const searched = new Set(scans.map(({ frameUrl }) => new URL(frameUrl).origin));
  const unsearched = new Set(
    scans.flatMap(({ frameAddresses }) => frameAddresses).map((address) => new URL(address).origin),
  );
  return {
    tabId,
    url,
    title: cleanTitle(titleFrom({ own: [], page: title, site: URL.parse(url)?.hostname.split(".") ?? [] })),
    videos: withDistinctTitles(videos),
    blockedOrigins: [...unsearched].filter((origin) => !searched.has(origin)),
    isReadable: scans.length > 0,
  };
}
