import type { ByteSource, Frame } from "../store/transfer.ts";
import type { Copied, CopyJob } from "./copy-job.ts";

/** What the shell that runs the engine does for its transfers. */
export interface TransferHost {
  /** Copies a video from a page. Only the extension has such sources. */
  copyFromPage?(source: Extract<ByteSource, { frame: Frame }>, job: CopyJob): Promise<Copied>;
  /** Copies the kept part of a recording. Only the extension records. */
  copyRecording?(source: Extract<ByteSource, { kind: "edited" }>, job: CopyJob): Promise<Copied>;
  /** Decodes a frame of the attempt's copy, as a data URL. */
  decodePoster(attemptId: string): Promise<string | null>;
  /** Called every second while there is work. */
  keepAwake?(): Promise<unknown>;
  /** Reports a failure to a sender who may not be looking at the library. */
  notifyOfFailure?(videoId: string, title: string, message: string): Promise<void>;
  clearFailureNotification?(videoId: string): Promise<void>;
}
