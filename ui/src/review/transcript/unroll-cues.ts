// Live and automatic captions roll: each cue repeats the last lines of the one before, and adds a line or a word.
import type { Cue } from "@reelpass/shared/cues";

/** The longest pause after which a cue still continues the one before, in seconds. */
const MAX_GAP = 0.25;
/** The most lines that a rolling cue carries over. */
const MAX_CARRIED = 4;
/** In an ordinary track a few cues repeat a line by chance. In a rolling one, at least this share does. */
const ROLLING_SHARE = 1 / 3;

/** Returns what a cue adds to the one before: words for its last line, and new lines. Undefined if it does not roll. */
function additionTo(before: Cue | undefined, cue: Cue): { words: string; lines: string } | undefined {
  const earlier = before && cue.start - before.end <= MAX_GAP ? before.text.split("\n") : [];
  for (let count = Math.min(MAX_CARRIED, earlier.length); count > 0; count--) {
    const carried = earlier.slice(-count).join("\n");
    const rest = cue.text.slice(carried.length);
    if (cue.text.startsWith(carried) && /^(?:\s|$)/.test(rest)) {
      const [words = "", ...lines] = rest.split("\n");
      return { words, lines: lines.join("\n") };
    }
  }
  return undefined;
}

/** Gives each line of a rolling track once, at the time when it first shows. Any other track is returned as it is. */
export function unrollCues(cues: Cue[]): Cue[] {
  const additions = cues.map((cue, index) => additionTo(cues[index - 1], cue));
  const rolling = cues.filter(({ text }, index) => additions[index] && text !== cues[index - 1]?.text);
  if (rolling.length < cues.length * ROLLING_SHARE) {
    return cues;
  }
  const unrolled: Cue[] = [];
  for (const [index, cue] of cues.entries()) {
    const { words = "", lines = cue.text } = additions[index] ?? {};
    const last = unrolled.at(-1);
    if (last) {
      last.text += words;
      last.end = lines === "" ? Math.max(last.end, cue.end) : last.end;
    }
    if (lines !== "") {
      unrolled.push({ ...cue, text: lines });
    }
  }
  return unrolled;
}
