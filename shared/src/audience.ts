import { z } from "zod";
import { ADDRESS_PART, InputError, normaliseAddress } from "./fields.ts";
import { LIMITS } from "./limits.ts";

// Who may open a link: addresses, and whole domains written as `@example.com`.

const ENTRY = new RegExp(`^(${ADDRESS_PART})?@${ADDRESS_PART}$`, "u");
const EMAIL_HEADER = /^(?:\w+ )?e-?mails?(?:[ -]?add?ress(?:es|e)?)?:?$/i;
const MAX_ENTRY_LENGTH = 254;
const MAX_TEXT_LENGTH = 100_000;

/** An audience as it is stored in a link's record. */
export const audienceField = z
  .array(
    z
      .string("must be text")
      .max(MAX_ENTRY_LENGTH, "is too long")
      .regex(ENTRY, "must be an address or an @domain"),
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
  const bare = word.length > 2 * MAX_ENTRY_LENGTH ? "" : word.replace(/^['‘’]|['’.。]+$/g, "");
  const entry = normaliseAddress(bare.replace(/^mailto:/i, "").replace(/^\*@/, "@"));
  if (!ENTRY.test(entry) || entry.length > MAX_ENTRY_LENGTH || /\*|@\.|\.\./.test(entry)) {
    throw new InputError(`“${word.slice(0, 60)}” is not an email address, or a domain such as @example.com`);
  }
  return entry;
}

/** Whether text may be passed over as a name. A bare domain, or an address that lacks its `@`, may not. */
const isName = (text: string) => !/[@<]|\w\w\.[a-z]{2,}$/.test(text.trim());

/** Parses one list item. Words with no `@` are skipped as a name only before `<address>`. Others may be typos. */
function entriesIn(item: string): string[] {
  const words = item.match(/<[^<>]*>|[^\s<]+|</g) ?? [];
  const lastNamed = words.findLastIndex((word) => word.startsWith("<"));
  return words
    .filter((word, index) => index >= lastNamed || /[@<]/.test(word))
    .map((word) => toEntry(/^<.+>$/s.test(word) ? word.slice(1, -1).trim() : word));
}

/** Parses items between commas. A name may hold commas too, as in `Alpha, Ana, PhD <ana@example.com>`. */
function entriesBetweenCommas(text: string): string[] {
  const kept = [];
  let isBeforeNamed = false;
  for (const item of text.split(/[,、]/).reverse()) {
    if (!(isBeforeNamed && isName(item))) {
      kept.push(item);
      isBeforeNamed = /^[^@<]*</.test(item);
    }
  }
  return kept.reverse().flatMap(entriesIn);
}

const isHeader = (line: string) => line.split(/[\t,;]/).some((cell) => EMAIL_HEADER.test(cell.trim()));

/** Parses one line. In a spreadsheet's row that has an address, the other cells are names, roles and the like. */
function entriesInRow(line: string, separator: string): string[] {
  const cells = line.split(separator);
  return (line.includes("@") ? cells.filter((cell) => !isName(cell)) : cells)
    .flatMap((cell) => cell.split(";"))
    .flatMap(entriesBetweenCommas);
}

/** Removes quoted names and remarks, and puts each address that follows a name in angle brackets. */
function simplify(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/["“”][^"“”\r\n]{0,200}["“”](?= *<)/g, " ")
    .replace(/\([^()\r\n]{0,300}\)(?= *<)|\([^()@\r\n]{0,200}\)/g, " ")
    .replace(/[([]([^\s()[\]@]{1,100}@[^\s()[\]]{1,254})[)\]]/g, "<$1>")
    .replace(/["“”]/g, " ");
}

/** Parses a typed or pasted list. An invalid entry throws an error that names it, and is never dropped. */
export function parseAudience(text: string): string[] {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new InputError(`An audience can have at most ${LIMITS.audience} entries`);
  }
  const lines = simplify(text)
    .split(/[\r\n]/)
    .filter((line) => /[^\s,;]/.test(line));
  const header = lines.findIndex((line) => line.includes("@") || isHeader(line));
  const columns = lines[header]?.includes("@") ? undefined : lines[header];
  // Without a header, commas and semicolons separate entries and not columns.
  const separator = columns?.match(/[\t,;]/)?.[0] ?? "\t";
  const entries = lines.slice(columns ? header + 1 : 0).flatMap((line) => entriesInRow(line, separator));
  const unique = [...new Set(entries)];
  if (unique.length === 0 || unique.length > LIMITS.audience) {
    throw new InputError(`An audience needs from 1 to ${LIMITS.audience} addresses or domains`);
  }
  return unique;
}
