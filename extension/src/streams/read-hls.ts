import { type Segment as ListedSegment, Parser } from "m3u8-parser";
import type { Playlist } from "../sources/playlist.ts";
import { bestFirst, type Manifest, type Part, type Rendition, type Segment, type Sound } from "./manifest.ts";

const SOUND_CODEC = /^(mp4a|ac-[34]|ec-3|opus|flac|alac|mp3)/i;
// The parser's time is quadratic in a tag's spaces and commas. No real playlist needs a hundred of either.
const EXCESS_SPACES = /[^\S\n]{100,}/g;
const EXCESS_ATTRIBUTES = /(?<![^\n])([^\S\n]*#(?:[^,\n]*,){100})[^\n]+/g;

type Listed = ListedSegment & { custom?: { gap?: unknown }; map?: { key?: ListedSegment["key"] } };

function parse({ url, text }: Playlist, mainDefinitions?: Record<string, string>) {
  const parser = new Parser({ uri: url, mainDefinitions });
  parser.addParser({ expression: /^#EXT-X-GAP\b/, customType: "gap", segment: true });
  parser.push(text.replace(EXCESS_SPACES, " ").replace(EXCESS_ATTRIBUTES, "$1"));
  parser.end();
  return parser.manifest;
}

/** Returns a segment's AES initialisation vector, which defaults to its sequence number. */
function ivOf(words: Uint32Array | undefined, sequenceNumber: number): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(16));
  view.setBigUint64(8, BigInt(sequenceNumber));
  words?.forEach((word, index) => void view.setUint32(index * 4, word));
  return new Uint8Array(view.buffer);
}

export function readHlsSegments(playlist: Playlist, definitions?: Record<string, string>): Segment[] {
  const { segments, mediaSequence = 0 } = parse(playlist, definitions);
  const absolute = (uri: string) => new URL(uri, playlist.url).href;
  return segments.map(({ map, custom, duration, timeline = 0, ...listed }: Listed, index) => {
    const partOf = ({ uri, byterange, key }: Pick<ListedSegment, "uri" | "byterange" | "key">): Part => ({
      url: absolute(uri),
      range: byterange,
      key: key && { url: absolute(key.uri), iv: ivOf(key.iv, mediaSequence + index) },
    });
    return {
      ...partOf(listed),
      duration,
      timeline,
      header: map && partOf(map),
      isGap: custom?.gap !== undefined,
    };
  });
}

export function readHls(playlist: Playlist): Manifest {
  const { playlists = [], mediaGroups = {}, definitions } = parse(playlist);
  if (playlists.length === 0) {
    const rendition = { segments: readHlsSegments(playlist) };
    return { pictures: [{ rendition, height: 0, bandwidth: 0 }], sounds: [], subtitles: [] };
  }
  const renditionAt = (uri: string): Rendition => ({
    playlistUrl: new URL(uri, playlist.url).href,
    definitions: definitions as Record<string, string> | undefined,
  });
  const itemsOf = (type: string) =>
    Object.entries(mediaGroups[type] ?? {}).flatMap(([group, items]) =>
      Object.entries(items).map(([name, item]) => ({ group, name, ...item })),
    );

  const sounds = new Map<string, Sound>();
  for (const { group, name, uri, language, characteristics = "", ...item } of itemsOf("AUDIO")) {
    const rank = characteristics.includes("describes-video")
      ? 0
      : 1 + Number(item.autoselect) + 2 * Number(item.default);
    const id = `${language ?? ""} ${name}`;
    const sound = sounds.get(id) ?? { id, label: name, rank, qualities: [] };
    sound.qualities.push({ group, rendition: uri ? renditionAt(uri) : undefined });
    sounds.set(id, sound);
  }
  const pictures = playlists
    .filter(
      ({ attributes }) => !attributes.CODECS?.split(",").every((codec) => SOUND_CODEC.test(codec.trim())),
    )
    .map(({ uri, attributes }) => ({
      rendition: renditionAt(uri),
      height: attributes.RESOLUTION?.height ?? 0,
      bandwidth: attributes.BANDWIDTH ?? 0,
      soundGroup: attributes.AUDIO,
    }));
  const subtitles = itemsOf("SUBTITLES").flatMap(({ uri, language = "", forced }) =>
    uri && !forced ? [{ language, rendition: renditionAt(uri) }] : [],
  );
  return { pictures: bestFirst(pictures), sounds: [...sounds.values()], subtitles };
}
