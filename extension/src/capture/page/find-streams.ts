// A MediaSource player shows only a blob: address. Its playlist is among what the page has fetched.
import {
  childPlaylists,
  hasDrm,
  hasSeveralPeriods,
  type Playlist,
  playlistDuration,
  playlistKind,
} from "../../sources/playlist.ts";
import { pageFetch } from "./page-fetch.ts";

const MAX_CANDIDATES = 24;
const MAX_PLAYLIST_CHARACTERS = 5_000_000;
const PLAYLIST_HINT = /\.(m3u8?|mpd)\b|mpegurl|dash\+xml/i;
const OTHER_FILE =
  /\.(ts|m4[sav]|mp4|cmf[av]|webm|aac|mp3|vtt|key|js|json|css|png|jpe?g|gif|webp|svg|woff2?)$/i;
const OTHER_TYPE = /^(video|image|font)\/|json|html|javascript/;

export interface Stream {
  url: string;
  duration: number;
  hasDrm: boolean;
  hasSeveralPeriods: boolean;
}

async function readPlaylist(url: string): Promise<Playlist | undefined> {
  const signal = AbortSignal.timeout(2000);
  const response = await pageFetch(url, { signal });
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if ((text.length > 4000 && !playlistKind(text.slice(0, 4000))) || text.length > MAX_PLAYLIST_CHARACTERS) {
      await reader?.cancel();
      return undefined;
    }
  }
  return playlistKind(text) ? { url: response.url || url, text } : undefined;
}

export async function streamAt(url: string): Promise<(Stream & { children: string[] }) | undefined> {
  // The address is only a guess. One that cannot be read is not offered as a stream.
  const playlist = await readPlaylist(url).catch(() => undefined);
  if (!playlist) {
    return undefined;
  }
  const children = childPlaylists(playlist);
  const media = children[0] ? await readPlaylist(children[0]).catch(() => undefined) : playlist;
  return (
    media && {
      url,
      children,
      duration: playlistDuration(media),
      hasDrm: hasDrm(playlist) || hasDrm(media),
      hasSeveralPeriods: hasSeveralPeriods(media),
    }
  );
}

async function streamsAt(urls: string[]): Promise<Stream[]> {
  const found = (await Promise.all([...new Set(urls)].slice(0, MAX_CANDIDATES).map(streamAt))).filter(
    (stream) => !!stream,
  );
  const listed = new Set(found.flatMap(({ children }) => children));
  return found.filter(({ url }) => !listed.has(url));
}

/** The page's streams, newest first. Addresses with no telling name are read only if those with one are not enough. */
export async function findStreams(
  named: string[],
  isEnough: (streams: Stream[]) => boolean,
): Promise<Stream[]> {
  const requests = (
    performance.getEntriesByType("resource") as (PerformanceResourceTiming & { contentType?: string })[]
  )
    .filter(
      ({ name, initiatorType }) =>
        /^https?:/.test(name) && ["fetch", "xmlhttprequest"].includes(initiatorType),
    )
    .reverse();
  const likely = requests.filter(({ name, contentType }) => PLAYLIST_HINT.test(`${name} ${contentType}`));
  const streams = await streamsAt([
    ...likely.map(({ name }) => name),
    ...named.filter((url) => PLAYLIST_HINT.test(url)),
  ]);
  if (isEnough(streams)) {
    return streams;
  }
  const possible = requests.filter(
    ({ name, contentType = "" }) => !OTHER_FILE.test(new URL(name).pathname) && !OTHER_TYPE.test(contentType),
  );
  // A playlist comes before its segments, so of many nameless requests the oldest are the ones to read.
  return streamsAt([
    ...streams.map(({ url }) => url),
    ...possible.slice(-MAX_CANDIDATES + streams.length).map(({ name }) => name),
  ]);
}

export function streamsMatching(video: HTMLVideoElement, streams: Stream[]): Stream[] {
  const alike = streams.filter(
    ({ duration }) => Math.abs(duration - video.duration) <= 1 + Math.min(5, duration / 200),
  );
  return Number.isNaN(video.duration) ? streams : alike;
}
