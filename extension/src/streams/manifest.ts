import { TransferError } from "@reelpass/client/store/transfer-error.ts";

// The model that HLS and DASH are both parsed into. Only the two parsers know which format a stream has.

export interface Part {
  url: string;
  range?: { offset: number; length: number };
  /** AES-128 with a key that any player is given. */
  key?: { url: string; iv: Uint8Array<ArrayBuffer> };
}

export interface Segment extends Part {
  duration: number;
  header?: Part;
  /** Timestamps run on within a timeline, and may jump from one to the next. */
  timeline: number;
  /** The playlist says that there is nothing to fetch. */
  isGap?: boolean;
  /** The segment is a whole file, which may need random access. */
  isWholeFile?: boolean;
}

/** One encoding of a track. Its segments are listed here, or in a playlist of its own. */
export type Rendition =
  { segments: Segment[] } | { playlistUrl: string; definitions?: Record<string, string> };

export interface Picture {
  rendition: Rendition;
  height: number;
  bandwidth: number;
  soundGroup?: string;
}

/** One audio track, such as a language. It may come in several qualities, best first. */
export interface Sound {
  id: string;
  label: string;
  /** Higher for what a player would choose by itself. */
  rank: number;
  /** A quality with no rendition is the audio that is muxed into the video segments. */
  qualities: { group?: string; rendition?: Rendition }[];
}

export interface Manifest {
  /** Best first. */
  pictures: Picture[];
  sounds: Sound[];
  subtitles: { language: string; rendition: Rendition }[];
}

export function bestFirst(pictures: Picture[]): Picture[] {
  return pictures.toSorted(
    (first, second) => second.height - first.height || second.bandwidth - first.bandwidth,
  );
}

export function mainSoundOf({ sounds }: Manifest): Sound | undefined {
  return sounds.toSorted((first, second) => second.rank - first.rank)[0];
}

export function lengthOf(segments: Segment[]): number {
  return segments.reduce((sum, { duration }) => sum + duration, 0);
}

export function unreadableStream(): TransferError {
  return new TransferError("The page plays this stream in a form that Reelpass cannot copy.", {
    canRecord: true,
  });
}
