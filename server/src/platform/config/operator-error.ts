/** A fault that the person at the command line can mend. It is printed as one line, with no stack. */
export class OperatorError extends Error {}
