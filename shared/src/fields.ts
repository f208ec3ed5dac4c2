import * as z from "zod";
import { ID_PATTERN, TOKEN_PATTERN } from "./ids.ts";
import { normalise } from "./normalise.ts";
import { parseUrl } from "./parse-url.ts";
import { LAST_INSTANT } from "./time.ts";

export const idField = z.string("must be text").regex(ID_PATTERN, "must be an id of 21 characters");
export const tokenField = z.string("must be text").regex(TOKEN_PATTERN, "must be 32 letters and digits");
export const switchField = z.boolean("must be true or false");

export const instantField = z
  .number("must be a time in milliseconds since 1970")
  .min(0, "must not be before 1970")
  .max(LAST_INSTANT, "is too far in the future");

/** Text of `min` to `max` code points, so that an emoji counts as one character. */
export function textField(min: number, max: number) {
  return z
    .string("must be text")
    .refine((text) => text.length <= 2 * max && [...text].length <= max, `must be at most ${max} characters`)
    .refine(
      (text) => text.length >= 2 * min || [...text].length >= min,
      min === 1 ? "must not be empty" : `must be at least ${min} characters`,
    )
    .refine((text) => !text.includes("\0"), "must not hold a NUL character");
}

/** Text that names something: trimmed, and never blank. */
export function nameField(max: number) {
  return z.string("must be text").trim().pipe(textField(1, max));
}

const ADDRESS_RULE = "must be an email address";

/** Matches either side of the `@`, excluding characters that could add a recipient or a header. */
export const ADDRESS_PART = String.raw`[^\s\p{C}@<>()[\]\\,;:"]+`;

/**
 * Normalises an email address to lower case with an ASCII domain, as a browser's field may give it.
 * An apostrophe that a word processor has curled is made straight.
 */
export function normaliseAddress(text: string): string {
  const address = normalise(text.trim().toLowerCase()).replace(/[‘’ʼ′´]/g, "'");
  return address.replace(/(?<=@)[\p{L}\p{M}\d.-]{1,253}$/u, (domain) =>
    /^[ -~]*$/.test(domain) ? domain : (parseUrl(`http://${domain}`)?.hostname ?? domain),
  );
}

export const mailAddressField = z
  .string(ADDRESS_RULE)
  .max(254, { error: "must be at most 254 characters", abort: true })
  .overwrite(normaliseAddress)
  .regex(new RegExp(`^${ADDRESS_PART}@${ADDRESS_PART}$`, "u"), ADDRESS_RULE);

/** Unicode encodes each script's digits as a run from zero to nine. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - below - 1))) {
    below += 1;
  }
  return String(below % 10);
}

/** Normalises a typed code: digits of any script become ASCII, and spaces, dashes and invisible marks go. */
export function normaliseCode(text: string): string {
  return text.replace(/[\s\p{Pd}\p{Cf}]/gu, "").replace(/[^\P{Nd}\d]/gu, toAsciiDigit);
}

export const codeField = z
  .string("must be text")
  .max(100, { error: "must be six digits", abort: true })
  .overwrite(normaliseCode)
  .regex(/^\d{6}$/, "must be six digits");

export function bodyOf<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.object(shape, "must be a JSON object");
}

/** One sentence that names the first field at fault. */
export function describeIssue(error: z.ZodError, whole: string): string {
  const [issue] = error.issues;
  return `${issue?.path.join(".") || whole} ${issue?.message}`;
}

export class InputError extends Error {}

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (!result.success) {
    throw new InputError(describeIssue(result.error, "The request body"));
  }
  return result.data;
}
