import type { Cue } from "@reelpass/shared/cues";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import type { PartFetcher } from "./fetch-parts.ts";
import type { Rendition } from "./manifest.ts";
import { segmentsOf } from "./read-stream.ts";

const MPEG_TICKS = 90_000;

/** Reads the offset from a segment's cue times to the video's timestamps. Undefined if it states none. */
function offsetIn(text: string): number | undefined {
  const map = /^X-TIMESTAMP-MAP=.*/m.exec(text)?.[0];
  const local = (/LOCAL:([\d:.]+)/.exec(map ?? "")?.[1] ?? "0")
    .split(":")
    .reduce((sum, part) => sum * 60 + Number(part), 0);
  return map === undefined ? undefined : Number(/MPEGTS:(\d+)/.exec(map)?.[1] ?? 0) / MPEG_TICKS - local;
}

/** Reads the cues of WebVTT segments, retimed for the joined file. `shifts` come from `joinStream`. */
export async function readStreamCues(
  rendition: Rendition,
  shifts: number[],
  fetcher: PartFetcher,
): Promise<Cue[]> {
  const segments = await segmentsOf(rendition, fetcher.readPlaylist);
  const timelines = [...new Set(segments.map(({ timeline }) => timeline))];
  const shiftOf = new Map(timelines.map((timeline, index) => [timeline, shifts[index]]));
  const present = segments.filter(({ isGap }) => !isGap);
  const reader = fetcher.inOrder(present).getReader();
  // A cue that lasts from one segment into the next is in both.
  const cues = new Map<string, Cue>();
  for (const { timeline } of present) {
    const { value: bytes = new Uint8Array() } = await reader.read();
    const text = new TextDecoder().decode(bytes);
    const offset = offsetIn(text);
    const shift = offset === undefined ? 0 : offset + (shiftOf.get(timeline) ?? 0);
    for (const cue of text.includes("-->") ? parseCaptions(bytes) : []) {
      const moved = { text: cue.text, start: Math.max(0, cue.start + shift), end: cue.end + shift };
      if (moved.end > moved.start) {
        cues.set(`${moved.start.toFixed(2)} ${moved.text}`, moved);
      }
    }
  }
  return [...cues.values()].sort((first, second) => first.start - second.start);
}
