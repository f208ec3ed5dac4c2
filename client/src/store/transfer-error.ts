interface RecoveryHints {
  isTemporary?: boolean;
  /** It is temporary, and came of waiting too long. */
  isStall?: boolean;
  /** Access to these would mend it. */
  origins?: string[];
  keepsCopy?: boolean;
  /** The page plays the video, so a recording would work. */
  canRecord?: boolean;
}

/** The message is for the user, and names the cause. */
export class TransferError extends Error {
  constructor(
    message: string,
    readonly recovery: RecoveryHints = {},
  ) {
    super(message);
  }
}

/** What is on the device cannot be carried on, so the copy needs a new attempt. */
export class StartOverError extends Error {}
