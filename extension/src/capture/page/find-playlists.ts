import { chunksOf } from "@reelpass/client/transfer/read-body.ts";
import {
  childPlaylists,
  type FoundPlaylist,
  fitsLength,
  PLAYLIST_HINT,
  playlistDuration,
  playlistKind,
} from "../../sources/playlist.ts";
import { pageFetch } from "./page-fetch.ts";
import { watchRequests } from "./request-log.ts";
import { fetchOverBridge, hasBridge } from "./service-worker-bridge.ts";

// A MediaSource player shows only a blob: address. Its playlist is among what the page has fetched.

const MAX_CANDIDATES = 40;
const MAX_PLAYLIST_CHARACTERS = 5_000_000;
const OTHER_FILE =
  /\.(ts|m4[sav]|mp4|cmf[av]|webm|aac|mp3|vtt|key|js|json|css|png|jpe?g|gif|webp|svg|woff2?)$/i;
const OTHER_TYPE = /^(video|image|font)\/|json|html|javascript/;

async function fetchPlaylist(askedUrl: string): Promise<FoundPlaylist | undefined> {
  const signal = AbortSignal.timeout(2000);
  const fetchDirectly = () => pageFetch(askedUrl, { signal, prefersCache: true });
  const response = await (hasBridge()
    ? fetchOverBridge(askedUrl, null, signal).catch(fetchDirectly)
    : fetchDirectly());
  const decoder = new TextDecoder();
  let text = "";
  for await (const piece of chunksOf(response)) {
    text += decoder.decode(piece, { stream: true });
    if ((text.length > 4000 && !playlistKind(text.slice(0, 4000))) || text.length > MAX_PLAYLIST_CHARACTERS) {
      return undefined;
    }
  }
  return playlistKind(text) ? { askedUrl, url: response.url || askedUrl, text } : undefined;
}

/** Creates a reader that fetches each playlist once, plus a master's first child and those that the page requested. */
export function createPlaylistReader() {
  const { requests } = watchRequests();
  const readings = new Map<string, Promise<FoundPlaylist | undefined>>();
  const readEach = (urls: string[]) =>
    Promise.all(
      [...new Set(urls)].slice(0, MAX_CANDIDATES).map((url) => {
        // The address is only a guess. One that cannot be read is not offered as a stream.
        readings.set(url, readings.get(url) ?? fetchPlaylist(url).catch(() => undefined));
        return readings.get(url);
      }),
    );
  return async (urls: string[]): Promise<FoundPlaylist[]> => {
    const found = (await readEach(urls)).filter((playlist) => !!playlist);
    await readEach(
      found.flatMap((playlist) =>
        childPlaylists(playlist).filter((url, index) => index === 0 || requests.has(url)),
      ),
    );
    return (await Promise.all(readings.values())).filter((playlist) => !!playlist);
  };
}

function playlistsInText(): string[] {
  return document.documentElement.outerHTML
    .split(/&quot;|["'`\s<>]/)
    .filter((word) => word.length < 4000 && /\.(m3u8|mpd)\b/i.test(word))
    .map((word) => word.replace(/&amp;|\\u0026/g, "&").replaceAll("\\", ""))
    .flatMap((word) => URL.parse(word, document.baseURI)?.href ?? [])
    .filter((url) => /^https?:/.test(url));
}

/** Finds the page's playlists. Unlikely URLs are tried only if no playlist found so far fits a player's duration. */
export async function findPlaylists(named: string[], durations: number[]): Promise<FoundPlaylist[]> {
  const { requests, isWhole } = watchRequests();
  const read = createPlaylistReader();
  const urlsWhere = (isWanted: (url: string, type: string) => boolean) =>
    [...requests].filter(([url, type]) => isWanted(url, type)).map(([url]) => url);
  const playlists = await read([
    ...named.filter((url) => PLAYLIST_HINT.test(url)),
    ...urlsWhere((url, type) => PLAYLIST_HINT.test(`${url} ${type}`)).reverse(),
  ]);
  const lengths = playlists.filter((playlist) => childPlaylists(playlist).length === 0).map(playlistDuration);
  if (isWhole && durations.every((duration) => lengths.some((length) => fitsLength(duration, length)))) {
    return playlists;
  }
  // A playlist comes before its segments, so of many nameless requests the oldest are the ones to read.
  const nameless = urlsWhere(
    (url, type) => !OTHER_FILE.test(new URL(url).pathname) && !OTHER_TYPE.test(type),
  );
  await read(nameless);
  return read(playlistsInText());
}
