import { TransferError } from "@reelpass/client/store/transfer-error.ts";

// What HLS and DASH have in common. Nothing past the two readers asks which one it has.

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
  /** It is a whole file, which may have to be read out of order. */
  isWholeFile?: boolean;
}

/** Its segments are listed here, or in a playlist of its own. */
export type Rendition =
  { segments: Segment[] } | { playlistUrl: string; definitions?: Record<string, string> };

export interface Picture {
  rendition: Rendition;
  height: number;
  bandwidth: number;
  soundGroup?: string;
}

/** One thing to listen to, such as a language. It may come in several qualities, best first. */
export interface Sound {
  id: string;
  label: string;
  /** Higher for what a player would choose by itself. */
  rank: number;
  /** With no rendition, it is the sound within the picture's segments. */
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
