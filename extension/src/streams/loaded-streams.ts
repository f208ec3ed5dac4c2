import {
  childPlaylists,
  type FoundPlaylist,
  hasDrm,
  hasSeveralPeriods,
  playlistDuration,
} from "../sources/playlist.ts";
import type { Manifest, Rendition } from "./manifest.ts";
import { readHlsSegments } from "./read-hls.ts";
import { readManifest } from "./read-stream.ts";

// Infers from a page's requests which streams it has really loaded, and with which audio track.

export interface LoadedStream {
  url: string;
  manifest: Manifest;
  /** In seconds. Infinite while it is live. */
  duration: number;
  hasDrm: boolean;
  hasSeveralPeriods: boolean;
  /** The page has fetched some of its picture, and not only its playlist. */
  isLoaded: boolean;
  /** The audio track that was fetched last. */
  soundId: string | undefined;
}

const withoutQuery = (url: string) => url.split("?")[0] ?? url;

/** Builds a lookup of a URL's last index in the request log. Players may add query parameters, but remove none. */
function indexRequests(requests: string[]): (url: string) => number {
  const byPath = Map.groupBy(requests.entries(), ([, url]) => withoutQuery(url));
  return (url) => {
    const same = byPath.get(withoutQuery(url));
    const wanted = same ? [...new URL(url).searchParams] : [];
    const isMatch = (asked: string) =>
      wanted.every(([name, value]) => new URL(asked).searchParams.has(name, value));
    return same?.findLast(([, asked]) => isMatch(asked))?.[0] ?? -1;
  };
}

/**
 * Describes each top-level stream. `playlists` are those that could be read, masters and their children alike.
 * `requests` are oldest first.
 */
export function findLoadedStreams(playlists: FoundPlaylist[], requests: string[]): LoadedStream[] {
  const logIndexOf = indexRequests(requests);
  const playlistAt = (url: string) =>
    playlists.find(({ askedUrl }) => askedUrl === url) ??
    playlists.find(({ askedUrl }) => indexRequests([askedUrl])(url) === 0);

  function lastLoaded(rendition: Rendition | undefined): number {
    const own = rendition && "playlistUrl" in rendition ? playlistAt(rendition.playlistUrl) : undefined;
    const segments =
      rendition && "segments" in rendition ? rendition.segments : own ? readHlsSegments(own) : [];
    return segments.reduce((latest, { url }) => Math.max(latest, logIndexOf(url)), -1);
  }

  function describe(playlist: FoundPlaylist): LoadedStream {
    const manifest = readManifest(playlist);
    const children = childPlaylists(playlist).flatMap((url) => playlistAt(url) ?? []);
    const loadedSounds = manifest.sounds
      .map(({ id, qualities }) => ({
        id,
        at: Math.max(...qualities.map(({ rendition }) => lastLoaded(rendition))),
      }))
      .filter(({ at }) => at >= 0)
      .sort((first, second) => second.at - first.at);
    return {
      url: playlist.askedUrl,
      manifest,
      duration: playlistDuration(children[0] ?? playlist),
      hasDrm: [playlist, ...children].some(hasDrm),
      hasSeveralPeriods: hasSeveralPeriods(playlist),
      isLoaded: manifest.pictures.some(({ rendition }) => lastLoaded(rendition) >= 0),
      soundId: loadedSounds[0]?.id,
    };
  }

  const listed = new Set(playlists.flatMap(childPlaylists).map(playlistAt));
  return playlists
    .filter((playlist) => !listed.has(playlist))
    .flatMap((playlist) => {
      try {
        return [describe(playlist)];
      } catch {
        // It is not offered as a stream, so its player is offered for recording.
        return [];
      }
    });
}
