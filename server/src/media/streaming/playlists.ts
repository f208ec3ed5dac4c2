import type { Source } from "../catalog/source.ts";
import { picturesOf, type Rendition, type SoundRendition, soundsOf, startOfSegment } from "./renditions.ts";

const HEAD = ["#EXTM3U", "#EXT-X-VERSION:7", "#EXT-X-INDEPENDENT-SEGMENTS"];
/** The quality that is listed first, where some players start. It needs little bandwidth and encodes quickly. */
const FIRST_QUALITY = 540;
/** All of a stream's playlists must state the same, and no segment may round to more (RFC 8216, 4.3.3.1 and 6.2.4). */
const TARGET_DURATION = 2;

export interface StreamChoice {
  /** Offers this quality alone. */
  quality?: number;
  /** Which sound plays by default. */
  sound?: number;
}

/** Builds an audio track's line. Its title is left out: that comes from the file, and playlists cannot escape text. */
function soundLine({ name, sound }: SoundRendition, index: number, chosen: number): string {
  const language = sound.language ? `LANGUAGE="${sound.language}",` : "";
  const use = index === chosen ? "DEFAULT=YES,AUTOSELECT=YES" : "DEFAULT=NO,AUTOSELECT=NO";
  return `#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="sound",NAME="Sound ${index + 1}",${language}${use},CHANNELS="2",URI="${name}/index.m3u8"`;
}

export function masterPlaylist(source: Source, choice: StreamChoice): string {
  const sounds = soundsOf(source);
  const all = picturesOf(source);
  const chosen = all.filter(({ quality }) => quality === choice.quality);
  const first = all.findLast(({ quality }) => quality <= FIRST_QUALITY);
  const pictures =
    chosen.length > 0
      ? chosen
      : all.toSorted((one, other) => Number(other === first) - Number(one === first));
  const variants = pictures.flatMap(({ name, size, quality, bitrate }) => {
    // High profile, at level 4.2 or 5.2.
    const codecs = [
      quality > 1080 ? "avc1.640034" : "avc1.64002a",
      ...(sounds.length > 0 ? ["mp4a.40.2"] : []),
    ];
    const attributes = [
      `BANDWIDTH=${bitrate + (sounds[0]?.bitrate ?? 0)}`,
      `RESOLUTION=${size.width}x${size.height}`,
      `CODECS="${codecs.join(",")}"`,
      ...(sounds.length > 0 ? ['AUDIO="sound"'] : []),
    ];
    return [`#EXT-X-STREAM-INF:${attributes.join(",")}`, `${name}/index.m3u8`];
  });
  const chosenSound = sounds[choice.sound ?? 0] ? (choice.sound ?? 0) : 0;
  return [
    ...HEAD,
    ...sounds.map((sound, index) => soundLine(sound, index, chosenSound)),
    ...variants,
    "",
  ].join("\n");
}

/** Builds a rendition's complete playlist, whether or not its segments have been encoded yet. */
export function renditionPlaylist({ duration }: Source, rendition: Rendition): string {
  const length = startOfSegment(rendition, 1);
  const segments = Array.from({ length: rendition.segmentCount }, (_, index) => {
    const seconds = Math.min(length, duration - startOfSegment(rendition, index));
    return `#EXTINF:${seconds.toFixed(6)},\n${index}.m4s`;
  });
  const start = [
    `#EXT-X-TARGETDURATION:${TARGET_DURATION}`,
    "#EXT-X-PLAYLIST-TYPE:VOD",
    '#EXT-X-MAP:URI="init.mp4"',
  ];
  return [...HEAD, ...start, ...segments, "#EXT-X-ENDLIST", ""].join("\n");
}
