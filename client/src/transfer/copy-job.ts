import type { Cue } from "@reelpass/shared/cues";
import { MINUTE, SECOND } from "@reelpass/shared/time";
import type { DeviceCopy } from "../store/device-copy.ts";
import type { SourceMetadata, Transfer } from "../store/transfer.ts";

/** What each way of copying is given. */
export interface CopyJob {
  attemptId: string;
  copy: DeviceCopy;
  /** What an earlier run of this attempt knew of the video. */
  outline: SourceMetadata | undefined;
  maxBytes: number;
  /** How long a source may stay silent, in milliseconds. */
  stallTimeout: number;
  signal: AbortSignal;
  /** Fires when the user ends a recording. */
  stopSignal: AbortSignal;
  /** Lets the upload start. */
  announce(outline: SourceMetadata): void;
  report(progress: Partial<Pick<Transfer, "doneBytes" | "fraction" | "recordedSeconds">>): void;
}

/** Subtitles that can be read once the video is copied. */
export interface SubtitleSource {
  language: string;
  read(): Promise<Cue[]>;
}

export interface Copied {
  contentKey?: string;
  subtitles?: SubtitleSource[];
}

export interface OpenFile {
  response: Response;
  size: number | null;
  /** What `contentKeyOf` takes. */
  version: string | undefined;
  validator: string | undefined;
  /** Any part of it, where the source can give one. */
  slice?(start: number, end: number): Promise<Blob>;
}

/** For a source or an upload that has gone quiet without closing. It doubles with each time that this happens. */
export function stallTimeoutAfter(stalls = 0): number {
  return Math.min(15 * SECOND * 2 ** stalls, 10 * MINUTE);
}
