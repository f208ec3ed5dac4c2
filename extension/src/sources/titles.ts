// Extracts a video's title from a page, whose own title also holds unread counts and the site's name.

const UNREAD_COUNT = /^\s*[([]\d+\+?[)\]]\s*/;
/** A bar always sets off a site's name. A dash is as often part of the title. */
const BAR = / (?:[|·•»]|::) /;
const LAST_DASH = /^(.+) [-–—] (.+)$/;
/** Words that players label themselves with. A label made only of these names no video. */
const PLAYER_WORDS = new Set(
  `video videos vidéo vídeo player videoplayer media movie film clip html5 embedded embed element content main the a
  play playback preview stream untitled youtube vimeo wistia jw plyr js mux loading lecteur reproductor reprodutor
  lettore videospeler de di видео видеоплеер плеер проигрыватель 動画 動画プレーヤー ビデオプレーヤー 视频 视频播放器`.split(
    /\s+/,
  ),
);

export interface Names {
  /** What the page calls the video itself, best first. */
  own: string[];
  page: string;
  /** The names that the site goes by. */
  site: string[];
  /** Whether the page is in a frame, whose title is often only that of the player. */
  isFramed?: boolean;
}

/** A product's name, such as "Brightcove Player" or "Acme embed". */
const PLAYER_NAME = /^(\S+ ){0,3}(player|embed|i?frame|viewer)( v?[\d.]+)?$/i;
/** What editors and build tools leave as a title. */
const PLACEHOLDER = /^((untitled )?(document|page)|index|home|(react|vite) app|\S+\.(html?|php|aspx?))$/i;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function namesAVideo(label: string): boolean {
  return (label.toLowerCase().match(/[\p{L}\p{N}]+|\p{Extended_Pictographic}/gu) ?? []).some(
    (word) => !PLAYER_WORDS.has(word),
  );
}

function withoutSiteName(title: string, site: string[]): string {
  const siteLetters = new Set(site.map(lettersOf).filter(Boolean));
  const isSite = (text: string) => siteLetters.has(lettersOf(text));
  const parts = title.split(BAR).filter((part) => part.trim());
  if (parts.length > 1) {
    return (
      (parts.some(isSite) ? parts.filter((part) => !isSite(part)) : parts.slice(0, -1)).join(" | ") || title
    );
  }
  const [, start = "", end = ""] = LAST_DASH.exec(title) ?? [];
  return isSite(end) ? start : title;
}

/** Whether a frame's title or label says which video it holds, and not just which player or site. */
export function namesFramedVideo(title: string, site: string[] = []): boolean {
  const isSite = site.some((name) => lettersOf(name) === lettersOf(title));
  return namesAVideo(title) && !isSite && !PLAYER_NAME.test(title.trim()) && !PLACEHOLDER.test(title.trim());
}

/** Picks the video's own name, or else the cleaned page title. Empty if the page gives neither. */
export function titleFrom({ own, page, site, isFramed }: Names): string {
  const title = page.replace(/\s+/g, " ").replace(UNREAD_COUNT, "");
  const cleaned = withoutSiteName(title, site).replace(/ on Vimeo$/, "");
  return own.find(namesAVideo) ?? (isFramed && !namesFramedVideo(cleaned, site) ? "" : cleaned);
}
