import type { Transfer } from "../store/transfer.ts";

/** What each way of copying is given. */
export interface CopyJob {
  attemptId: string;
  maxBytes: number;
  signal: AbortSignal;
  /** Fires when the user ends a recording. */
  stopSignal: AbortSignal;
  report(progress: Partial<Pick<Transfer, "doneBytes" | "fraction" | "recordedSeconds">>): void;
}
