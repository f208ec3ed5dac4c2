import type { Cue } from "@reelpass/shared/cues";
import type { DeviceCopy } from "../store/device-copy.ts";
import type { Outline, Transfer } from "../store/transfer.ts";
import type { SourceFetch } from "../streams/fetch-parts.ts";

/** What each way of copying is given. */
export interface CopyJob {
  attemptId: string;
  copy: DeviceCopy;
  /** What an earlier run of this attempt knew of the video. */
  outline: Outline | undefined;
  maxBytes: number;
  sourceFetch: SourceFetch;
  signal: AbortSignal;
  /** Fires when the user ends a recording. */
  stopSignal: AbortSignal;
  /** Lets the upload start. */
  announce(outline: Outline): void;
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
