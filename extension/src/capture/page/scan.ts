import { posterFrame } from "@reelpass/client/transfer/poster-frame.ts";
import { embedAt } from "../../sources/embeds.ts";
import { playlistDuration } from "../../sources/playlist.ts";
import { shortSource } from "../../sources/short-source.ts";
import { declaredVideos, metaContent } from "./declared-videos.ts";
import type { DetectedVideo, FrameScan } from "./detected-video.ts";
import { idOf, playersIn } from "./elements.ts";
import { findAdverts } from "./find-adverts.ts";
import { createPlaylistReader, findPlaylists } from "./find-playlists.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { bestSourceOf, sourcesOf, subtitlesOf, titleOfPlayer, titleWith } from "./read-player.ts";
import { watchRequests } from "./request-log.ts";

const SMALLEST_PLAYER_AREA = 160 * 90;
const NO_PLAYER = {
  duration: null,
  frame: null,
  posterUrl: null,
  elementSource: null,
  elementId: null,
  subtitles: [],
  area: 0,
  isPlaying: false,
  isBackground: false,
};

function areaOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

/** Identifies the blob at an address. Undefined for a MediaSource URL, which cannot be fetched. */
async function fingerprintAt(url: string): Promise<string | undefined> {
  const blob = await fetch(url).then(
    (response) => response.blob(),
    // This failure is how a MediaSource is told from a blob.
    () => undefined,
  );
  return blob && fingerprintOf(blob);
}

async function sourceOf(video: HTMLVideoElement): Promise<DetectedVideo["source"]> {
  const [elementId, url] = [idOf(video), bestSourceOf(video)];
  const isEndless = video.duration === Number.POSITIVE_INFINITY;
  if (video.mediaKeys) {
    return { kind: "drm" };
  }
  if (video.srcObject || /^(blob|data):/.test(url)) {
    const fingerprint = video.srcObject ? undefined : await fingerprintAt(url);
    return fingerprint === undefined
      ? { kind: "streamed", elementId, currentTime: video.currentTime, isEndless }
      : { kind: "element", elementId, fingerprint };
  }
  // A recorder's WebM has no duration either, so only a playlist can say that a stream is live.
  const playlist = isEndless ? (await createPlaylistReader()([url])).at(-1) : undefined;
  const isLive = playlist !== undefined && !Number.isFinite(playlistDuration(playlist));
  return isLive ? { kind: "recording", elementId, isLive } : { kind: "address", url };
}

async function describeVideo(
  video: HTMLVideoElement,
  isAlone: boolean,
  isAdvert: boolean,
): Promise<DetectedVideo> {
  const source = await sourceOf(video);
  const { left, top, right, bottom } = video.getBoundingClientRect();
  return {
    // Taken at the same moment as a stream's time, with which it is compared.
    frame: posterFrame(video),
    source: source.kind === "streamed" ? { ...source, currentTime: video.currentTime } : source,
    title: titleOfPlayer(video, isAlone),
    duration: Number.isFinite(video.duration) ? video.duration : null,
    posterUrl: video.poster || null,
    elementSource: shortSource(video.currentSrc),
    elementId: idOf(video),
    subtitles: subtitlesOf(video),
    area: areaOf(video),
    isPlaying: !video.paused && !video.ended,
    isBackground: video.muted && video.loop && !video.controls,
    isUnattended: !video.paused && video.muted && !video.controls,
    isAdvert,
    box: { left, top, right, bottom },
  };
}

async function trafficOf(streamed: HTMLVideoElement[]): Promise<FrameScan["traffic"]> {
  const playlists = await findPlaylists(
    streamed.flatMap(sourcesOf),
    streamed.map(({ duration }) => duration),
  );
  const { requests, isWhole } = watchRequests();
  return { playlists, requests: [...requests.keys()], isWhole };
}

export async function scan(): Promise<FrameScan> {
  const frameUrl = location.href;
  const ownEmbed = embedAt(frameUrl);
  if (ownEmbed) {
    const player = document.querySelector("video");
    const detected = {
      ...NO_PLAYER,
      title: titleWith(),
      elementId: player && idOf(player),
      source: ownEmbed,
    };
    return {
      frameUrl,
      title: detected.title,
      frameLabels: [],
      frameAddresses: [],
      detectedVideos: [detected],
    };
  }
  watchRequests();
  const players = playersIn(document);
  // A video element that has loaded and has no picture is playing only sound.
  const videos = players
    .filter((player) => player instanceof HTMLVideoElement)
    .filter(
      (video) =>
        (video.srcObject || sourcesOf(video).length > 0) && (video.readyState === 0 || video.videoWidth > 0),
    );
  const frames = players.filter((player) => player instanceof HTMLIFrameElement);
  const adverts = findAdverts([...videos, ...frames]);
  const films = videos.filter((video) => !adverts.has(video));
  const detectedVideos = await Promise.all(
    videos.map((video) => describeVideo(video, films.length === 1 && video === films[0], adverts.has(video))),
  );
  const streamed = videos.filter((_, index) => detectedVideos[index]?.source.kind === "streamed");
  const traffic = streamed.length > 0 ? await trafficOf(streamed) : undefined;
  const frameAddresses = [];
  for (const frame of frames) {
    const source = embedAt(frame.src);
    if (source) {
      detectedVideos.push({
        ...NO_PLAYER,
        title: titleWith(frame.title),
        area: areaOf(frame),
        isAdvert: adverts.has(frame),
        source,
      });
    } else if (areaOf(frame) >= SMALLEST_PLAYER_AREA && /^https?:/.test(frame.src)) {
      frameAddresses.push(frame.src);
    }
  }
  // Tags can outlive an in-page navigation, so they count only when no real player shows.
  const hasPlayer = detectedVideos.some((video) => !video.isBackground && !video.isAdvert);
  for (const { url, title, posterUrl, isPlayerPage } of hasPlayer ? [] : declaredVideos()) {
    const source = embedAt(url) ?? (isPlayerPage ? undefined : { kind: "address" as const, url });
    if (source) {
      detectedVideos.push({
        ...NO_PLAYER,
        title: titleWith(title, metaContent("og:title")),
        posterUrl: posterUrl ?? null,
        source,
      });
    }
  }
  const frameLabels = frames.map(({ src, title }): [string, string] => [src, title]);
  const advertFrames = frames.filter((frame) => adverts.has(frame)).map(({ src }) => src);
  return { frameUrl, title: titleWith(), frameLabels, advertFrames, detectedVideos, frameAddresses, traffic };
}
