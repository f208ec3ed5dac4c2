/** One caption. Times are seconds from the video's first frame, and the text is never markup. */
export interface Cue {
  start: number;
  end: number;
  /** The caption's lines, each trimmed and none blank. */
  text: string;
}

/** Why a file cannot be read as captions. Lines count from 1. */
export class CaptionError extends Error {
  constructor(
    readonly line: number,
    problem: string,
  ) {
    super(`The captions cannot be read at line ${line}: ${problem}`);
  }
}
