// A browser takes a line's direction from its first letter, which is wrong for a Hebrew line that starts with "iPhone".

const RTL_SCRIPTS = ["Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm", "Rohg"];
const RTL_LETTER = new RegExp(`[${RTL_SCRIPTS.map((script) => `\\p{sc=${script}}`).join("")}]`, "u");
const MARKS = { rtl: "\u200f", ltr: "\u200e", auto: "" };

/** Picks the direction of text that has right-to-left letters: by its track's language, or else by most of its words. */
export function directionOf(text: string, language: string): keyof typeof MARKS {
  if (!RTL_LETTER.test(text)) {
    return "auto";
  }
  if (RTL_SCRIPTS.includes(new Intl.Locale(language).maximize().script ?? "")) {
    return "rtl";
  }
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  const lead = 2 * words.filter((word) => RTL_LETTER.test(word)).length - words.length;
  if (lead === 0) {
    return "auto";
  }
  return lead > 0 ? "rtl" : "ltr";
}

/** Starts each line with an invisible direction mark, where it needs one. A browser's own cues follow that too. */
export function markDirections(text: string, language: string): string {
  return text.replace(/^.+/gm, (line) => {
    const direction = directionOf(line, language);
    const startsRtl = RTL_LETTER.test(/\p{L}/u.exec(line)?.[0] ?? "");
    return startsRtl === (direction === "rtl") ? line : MARKS[direction] + line;
  });
}
