import type { Playback } from "./api.ts";

/** Returns the playback sources with each URL passed through `change`. */
export function withAddresses(playback: Playback, change: (url: string) => string): Playback {
  const { playbackUrl, posterUrl, streamUrl, files, qualities, sounds, captions, thumbnails } = playback;
  const { kind, pages, waveformUrl } = playback;
  return {
    kind,
    pages: pages?.map((page) => ({
      ...page,
      url: change(page.url),
      tilesUrl: page.tilesUrl && change(page.tilesUrl),
    })),
    waveformUrl: waveformUrl && change(waveformUrl),
    playbackUrl: playbackUrl && change(playbackUrl),
    posterUrl: posterUrl && change(posterUrl),
    streamUrl: streamUrl && change(streamUrl),
    files: files.map((file) => ({ ...file, url: change(file.url) })),
    qualities,
    sounds,
    captions: captions.map((track) => ({ ...track, url: change(track.url) })),
    thumbnails: thumbnails && { ...thumbnails, url: change(thumbnails.url) },
  };
}
