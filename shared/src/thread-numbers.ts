// Threads are numbered in series: one for each link, and one for the team. A series runs across a stack's versions.

export const TEAM_SERIES = "T";
const LINK_LETTERS = "ABCDEFGHJKLMNPQRSUVWXYZ";

/** Names a stack's link series by its position: A to Z, then AA. Skips the team's T, and I and O, which look like digits. */
export function linkSeriesAt(position: number): string {
  const { length } = LINK_LETTERS;
  const rest = position < length ? "" : linkSeriesAt(Math.floor(position / length) - 1);
  return rest + LINK_LETTERS[position % length];
}

interface Numbered {
  number?: number;
  series?: string;
}

/**
 * Returns a function that labels a thread: "12", "T3" for the team's, and "B12" where a second link has commented.
 * A thread that the server has not numbered has no label. Pass all of a video's threads, not a filtered list.
 */
export function threadLabeller(all: readonly Numbered[]): (thread: Numbered) => string | undefined {
  const hasLetters = all.some(({ series }) => series && series !== TEAM_SERIES && series !== linkSeriesAt(0));
  return ({ number, series = "" }) =>
    number === undefined ? undefined : `${hasLetters || series === TEAM_SERIES ? series : ""}${number}`;
}
