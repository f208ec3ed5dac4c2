import type { Cue } from "@reelpass/shared/cues";
import { MINUTE, SECOND } from "@reelpass/shared/time";
import type { DeviceCopy } from "../store/device-copy.ts";
import type { SourceMetadata, Transfer } from "../store/transfer.ts";

/** The context that every copy function is given. */
export interface CopyJob {
  attemptId: string;
  copy: DeviceCopy;
  /** The metadata that an earlier run of this attempt stored. */
  outline: SourceMetadata | undefined;
  maxBytes: number;
  /** How long a source may stay silent, in milliseconds. */
  stallTimeout: number;
  signal: AbortSignal;
  /** Fires when the user ends a recording. */
  stopSignal: AbortSignal;
  /** Reports the source's metadata, which lets the upload start. */
  announce(outline: SourceMetadata): void;
  report(progress: Partial<Pick<Transfer, "doneBytes" | "fraction" | "recordedSeconds">>): void;
}

/** Subtitles that can be read once the video is copied. */
export interface SubtitleSource {
  language: string;
  /** Returns the cues, or the whole file if only the server can decode it. */
  read(): Promise<Cue[] | Uint8Array<ArrayBuffer>>;
}

export interface Copied {
  contentKey?: string;
  subtitles?: SubtitleSource[];
}

export interface OpenFile {
  response: Response;
  size: number | null;
  /** The version identifier for `contentKeyOf`. */
  version?: string;
  validator?: string;
  /** Reads a byte range, if the source supports that. */
  slice?(start: number, end: number): Promise<Blob>;
}

/** Returns how long a source or an upload may send nothing. The timeout doubles with each stall. */
export function stallTimeoutAfter(stalls = 0): number {
  return Math.min(15 * SECOND * 2 ** stalls, 10 * MINUTE);
}
