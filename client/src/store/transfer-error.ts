interface RecoveryHints {
  isTemporary?: boolean;
  /** Marks a temporary error that was a timeout. */
  isStall?: boolean;
  /** The host permissions that would fix the error. */
  origins?: string[];
  keepsCopy?: boolean;
  /** The page plays the video, so a recording would work. */
  canRecord?: boolean;
}

/** A failed copy or upload. The message is for the user, and names the cause. */
export class TransferError extends Error {
  constructor(
    message: string,
    readonly recovery: RecoveryHints = {},
  ) {
    super(message);
  }
}

/** Thrown when a partial copy cannot be resumed, and so needs a new attempt. */
export class StartOverError extends Error {}
