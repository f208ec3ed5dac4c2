// Just enough of HLS and DASH to tell playlists apart. The real reading is in streams/.
export interface Playlist {
  url: string;
  text: string;
}

export const DRM_REASON =
  "This video is protected by DRM. Its owner does not allow copies, so it cannot be shared.";
export const LIVE_REASON =
  "This is a live stream, which can only be recorded. Play it, then open Reelpass again.";

export function playlistKind(start: string): "hls" | "dash" | undefined {
  if (/^\s*#EXTM3U/.test(start)) {
    return "hls";
  }
  return /^\s*</.test(start) && /<MPD[\s>]/.test(start) ? "dash" : undefined;
}

/** Detects DRM. Plain AES-128 does not count: it is transport encryption, with a key that any player is given. */
export function hasDrm({ text }: Playlist): boolean {
  return /^#EXT-X-(SESSION-)?KEY:.*(METHOD=SAMPLE-AES|KEYFORMAT="(?!identity"))|<(\w+:)?ContentProtection[\s>/]/m.test(
    text,
  );
}

/** Detects multiple DASH periods, as around adverts. They can differ in format, and so cannot be joined. */
export function hasSeveralPeriods({ text }: Playlist): boolean {
  return (text.match(/<Period[\s>]/g) ?? []).length > 1;
}

/** The playlists that an HLS master lists, with its variants first. Empty for any other playlist. */
export function childPlaylists({ url, text }: Playlist): string[] {
  const variants: string[] = [];
  const renditions: string[] = [];
  let isVariantNext = false;
  for (const line of text.split(/[\r\n]/).map((each) => each.trim())) {
    if (line.startsWith("#EXT-X-MEDIA:")) {
      renditions.push(...(/\bURI="([^"]+)"/.exec(line)?.slice(1) ?? []));
    } else if (line.startsWith("#")) {
      isVariantNext ||= line.startsWith("#EXT-X-STREAM-INF:");
    } else if (line !== "" && isVariantNext) {
      variants.push(line);
      isVariantNext = false;
    }
  }
  return [...variants, ...renditions].flatMap((path) => URL.parse(path, url)?.href ?? []);
}

/** Returns a media playlist's duration in seconds, or Infinity while the stream is live. */
export function playlistDuration({ text }: Playlist): number {
  if (playlistKind(text) === "hls") {
    const lengths = [...text.matchAll(/^#EXTINF:([\d.]+)/gm)].map(([, seconds]) => Number(seconds));
    const isOver = /^#EXT-X-(ENDLIST|PLAYLIST-TYPE:VOD)/m.test(text);
    return isOver ? lengths.reduce((sum, seconds) => sum + seconds, 0) : Number.POSITIVE_INFINITY;
  }
  if (/<MPD[^<>]*\stype=["']dynamic/.test(text)) {
    return Number.POSITIVE_INFINITY;
  }
  const stated =
    /(?:mediaPresentationDuration|<Period[^<>]*\sduration)=["']P(?:0Y)?(?:0M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?/.exec(
      text,
    );
  return [86_400, 3600, 60, 1].reduce((sum, unit, index) => sum + unit * Number(stated?.[index + 1] ?? 0), 0);
}

/** A playlist that a page has fetched or names. `url` is where it was found, after any redirect. */
export interface FoundPlaylist extends Playlist {
  askedUrl: string;
}

export const PLAYLIST_HINT = /\.(m3u8?|mpd)\b|mpegurl|dash\+xml/i;

/** Whether a player's duration matches a stream's. A player that has loaded nothing has NaN, and matches any. */
export function fitsLength(playerSeconds: number, streamSeconds: number): boolean {
  return (
    Number.isNaN(playerSeconds) ||
    Math.abs(streamSeconds - playerSeconds) <= 1 + Math.min(5, streamSeconds / 200)
  );
}
