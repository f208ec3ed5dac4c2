/** Milliseconds since the epoch. It is passed in, so that tests can move it. */
export type Clock = () => number;
