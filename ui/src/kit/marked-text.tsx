import { splitAtMatches } from "@reelpass/shared/search";

/** The most letters kept before the first match, so that it stays in view in a long comment. */
const LEAD = 30;

/** Shows text with the words marked. With `isExcerpt`, a long run before the first match is cut. */
export function MarkedText({
  text,
  words,
  isExcerpt,
}: {
  text: string;
  words: string[];
  isExcerpt?: boolean;
}) {
  const runs = splitAtMatches(text, words);
  const [first, second] = runs;
  if (isExcerpt && first && second && !first.isMatch && first.text.length > 2 * LEAD) {
    first.text = `…${[...first.text]
      .slice(-LEAD)
      .join("")
      .replace(/^\S*\s/, "")}`;
  }
  return runs.map((run, index) => (run.isMatch ? <mark key={index}>{run.text}</mark> : run.text));
}
