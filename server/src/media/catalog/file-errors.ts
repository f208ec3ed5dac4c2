// What a job can find out about a file that ends the job. Any other error is the server's, and is retried.

import type { Kind } from "@reelpass/shared/kinds";

/** The file cannot be shown. The message is for the sender. */
export class RefusedFileError extends Error {}

/** The file needs a program that this server lacks, so it can be shown once that is installed. */
export class MissingProgramError extends RefusedFileError {}

/** The file is not of the kind that its first bytes suggested, and that kind's jobs take it over. */
export class OtherKindError extends Error {
  readonly kind: Kind;

  constructor(kind: Kind) {
    super(`The file is of the kind ${kind}`);
    this.kind = kind;
  }
}

export const DAMAGED = "The file is damaged, or in a format that the server cannot read.";
export const CUT_OFF = "The file is cut off before its end.";
