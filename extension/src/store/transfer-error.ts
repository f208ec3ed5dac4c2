/** The message is for the user, and names the cause. */
export class TransferError extends Error {
  constructor(
    message: string,
    readonly remedy: { isTemporary?: boolean; origins?: string[]; keepsCopy?: boolean } = {},
  ) {
    super(message);
  }
}
