/** An error that the person at the command line can fix. Printed as one line, with no stack trace. */
export class OperatorError extends Error {}
