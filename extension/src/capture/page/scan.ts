import { embedAt } from "../../sources/embeds.ts";
import { posterFrame } from "../../sources/poster-frame.ts";
import { shortSource } from "../../sources/short-source.ts";
import { declaredVideos, metaContent } from "./declared-videos.ts";
import { idOf, playersIn } from "./elements.ts";
import { findStreams, type Stream, streamAt, streamsMatching } from "./find-streams.ts";
import type { FrameScan, Sighting } from "./sighting.ts";

const SMALLEST_PLAYER_AREA = 160 * 90;
const UNSEEN = {
  duration: null,
  frame: null,
  posterUrl: null,
  elementSource: null,
  area: 0,
  isPlaying: false,
  isBackground: false,
};

/** Its player may still report a length: that of the window that it can seek in. */
function isLiveStream({ duration }: Stream): boolean {
  return !Number.isFinite(duration);
}

function areaOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

function pageTitle(): string {
  return document.title || metaContent("og:title") || "";
}

function sourcesOf(video: HTMLVideoElement): string[] {
  const listed = [...video.querySelectorAll("source")].filter(
    ({ type }) => !type || video.canPlayType(type) || /mpegurl|dash/i.test(type),
  );
  return [video.currentSrc, video.src, ...listed.map(({ src }) => src)].filter(Boolean);
}

/** The size and a sample of a blob, or undefined for the address of a MediaSource, which cannot be read. */
async function fingerprintOf(url: string): Promise<string | undefined> {
  const blob = await fetch(url).then(
    (response) => response.blob(),
    // This failure is how a MediaSource is told from a blob.
    () => undefined,
  );
  const middle = Math.floor((blob?.size ?? 0) / 2);
  return blob && `${blob.size} ${await blob.slice(middle, middle + 256).text()}`;
}

/** Undefined for a player that script feeds. */
async function directSource(video: HTMLVideoElement): Promise<Sighting["source"] | undefined> {
  const [url = ""] = sourcesOf(video);
  if (video.mediaKeys) {
    return { kind: "drm" };
  }
  if (video.srcObject) {
    return undefined;
  }
  if (/^(blob|data):/.test(url)) {
    const fingerprint = await fingerprintOf(url);
    return fingerprint === undefined ? undefined : { kind: "element", elementId: idOf(video), fingerprint };
  }
  // A recorder's WebM has no duration either, so only a playlist can say that a stream is live.
  const stream = video.duration === Number.POSITIVE_INFINITY ? await streamAt(url) : undefined;
  const isLive = stream !== undefined && isLiveStream(stream);
  return isLive ? { kind: "recording", elementId: idOf(video), isLive } : { kind: "address", url };
}

function streamedSource(
  video: HTMLVideoElement,
  streamed: HTMLVideoElement[],
  streams: Stream[],
): Sighting["source"] {
  const alike = streamsMatching(video, streams);
  const [newest] = alike;
  // With two players of one length there is no telling whose playlist is whose, and a guess could share the wrong video.
  const hasRival =
    alike.length > 1 && streamed.some((other) => other !== video && streamsMatching(other, alike).length > 0);
  if (newest?.hasDrm) {
    return { kind: "drm" };
  }
  if (newest && !hasRival && !isLiveStream(newest) && !newest.hasSeveralPeriods) {
    return { kind: "address", url: newest.url };
  }
  const isLive = !Number.isFinite(video.duration) || (!newest && streams.some(isLiveStream));
  return { kind: "recording", elementId: idOf(video), isLive };
}

async function describeVideos(videos: HTMLVideoElement[]): Promise<Sighting[]> {
  const direct = await Promise.all(videos.map(directSource));
  const streamed = videos.filter((_, index) => !direct[index]);
  const isEnough = (streams: Stream[]) =>
    streamed.every((video) => streamsMatching(video, streams).length > 0);
  const streams = streamed.length > 0 ? await findStreams(streamed.flatMap(sourcesOf), isEnough) : [];
  return videos.map((video, index) => {
    const source = direct[index] ?? streamedSource(video, streamed, streams);
    const ownTitle =
      video.title || video.ariaLabel || video.closest("figure")?.querySelector("figcaption")?.textContent;
    const isLive = source.kind === "recording" && source.isLive;
    return {
      source,
      title: ownTitle || pageTitle(),
      duration: Number.isFinite(video.duration) && !isLive ? video.duration : null,
      frame: posterFrame(video),
      posterUrl: video.poster || null,
      elementSource: shortSource(video.currentSrc),
      area: areaOf(video),
      isPlaying: !video.paused && !video.ended,
      isBackground: video.muted && video.loop && !video.controls,
    };
  });
}

export async function scan(): Promise<FrameScan> {
  const frameUrl = location.href;
  const ownEmbed = embedAt(frameUrl);
  if (ownEmbed) {
    const title = pageTitle().replace(/^\(\d+\) | - YouTube$| on Vimeo$/g, "");
    return { frameUrl, frameAddresses: [], sightings: [{ ...UNSEEN, title, source: ownEmbed }] };
  }

  const players = [...playersIn(document)];
  const videos = players.filter((player) => player instanceof HTMLVideoElement);
  // A video element that has loaded and has no picture is playing only sound.
  const sightings = await describeVideos(
    videos.filter(
      (video) =>
        (video.srcObject || sourcesOf(video).length > 0) && (video.readyState === 0 || video.videoWidth > 0),
    ),
  );
  const frameAddresses = [];
  for (const frame of players.filter((player) => player instanceof HTMLIFrameElement)) {
    const source = embedAt(frame.src);
    if (source) {
      sightings.push({ ...UNSEEN, title: frame.title || pageTitle(), area: areaOf(frame), source });
    } else if (areaOf(frame) >= SMALLEST_PLAYER_AREA && /^https?:/.test(frame.src)) {
      frameAddresses.push(frame.src);
    }
  }
  // Tags can outlive an in-page navigation, so they count only when no real player shows.
  for (const { url, title, posterUrl, isPlayerPage } of sightings.every((seen) => seen.isBackground)
    ? declaredVideos()
    : []) {
    const source = embedAt(url) ?? (isPlayerPage ? undefined : { kind: "address" as const, url });
    if (source) {
      sightings.push({
        ...UNSEEN,
        title: title ?? metaContent("og:title") ?? pageTitle(),
        posterUrl: posterUrl ?? null,
        source,
      });
    }
  }
  return { frameUrl, sightings, frameAddresses };
}
