import { z } from "zod";
import { ADDRESS_PART, InputError, normaliseAddress } from "./fields.ts";
import { LIMITS } from "./limits.ts";

// Who may open a link: addresses, and whole domains written as `@example.com`.

const ENTRY = new RegExp(`^(${ADDRESS_PART})?@${ADDRESS_PART}$`, "u");
const MAX_TEXT_LENGTH = 100_000;

/** An audience as it is stored in a link's record. */
export const audienceField = z
  .array(
    z.string("must be text").max(254, "is too long").regex(ENTRY, "must be an address or an @domain"),
    "must be a list",
  )
  .max(LIMITS.audience, `must have at most ${LIMITS.audience} entries`);

/** Whether an address is listed, or its domain is. A domain does not include its subdomains. */
export function isInAudience(audience: readonly string[], email: string | null): boolean {
  return (
    email !== null &&
    audience
      .map(normaliseAddress)
      .some((entry) => entry === email || entry === email.slice(email.lastIndexOf("@")))
  );
}

function toEntry(word: string): string {
  const entry = normaliseAddress(
    word
      .replace(/^['‘]|['’.]+$/g, "")
      .replace(/^mailto:/i, "")
      .replace(/^\*@/, "@"),
  );
  if (!ENTRY.test(entry) || entry.length > 254 || /\*|@\.|\.\./.test(entry)) {
    throw new InputError(`“${word.slice(0, 60)}” is not an email address, or a domain such as @example.com`);
  }
  return entry;
}

/** Parses one list item. Words with no `@` are skipped as a name only before `<address>`. Others may be typos. */
function entriesIn(piece: string, isBeforeNamed: boolean): string[] {
  const words = piece.match(/<[^<>]*>|[^\s<]+|</g) ?? [];
  const lastNamed = words.findLastIndex((word) => word.startsWith("<"));
  return words.flatMap((word, index) => {
    const isName = !/[@<]/.test(word) && (index < lastNamed || (isBeforeNamed && !piece.includes("@")));
    return isName ? [] : toEntry(word.replace(/^<\s*(.*?)\s*>$/, "$1"));
  });
}

/** Parses a typed or pasted list. An invalid entry throws an error that names it, and is never dropped. */
export function parseAudience(text: string): string[] {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new InputError(`An audience can have at most ${LIMITS.audience} entries`);
  }
  const plain = text
    .replace(/[\p{Cf}]/gu, "")
    .replace(/["“”][^"“”\r\n]{0,200}["“”](?= *<)/g, " ")
    .replace(/\([^()@\r\n]{0,200}\)/g, " ")
    .replace(/["“”]/g, " ");
  const entries = plain.split(/[\r\n;；]/).flatMap((line) => {
    const pieces = line.split(/[,，、\t]/);
    return pieces.flatMap((piece, index) => entriesIn(piece, pieces[index + 1]?.includes("<") ?? false));
  });
  const unique = [...new Set(entries)];
  if (unique.length === 0 || unique.length > LIMITS.audience) {
    throw new InputError(`An audience needs from 1 to ${LIMITS.audience} addresses or domains`);
  }
  return unique;
}
