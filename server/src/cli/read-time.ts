import type { LinkInput } from "@reelpass/shared/link-input";
import { OperatorError } from "../platform/config/operator-error.ts";

const DAYS_IN: Record<string, number> = { s: 1 / 86_400, m: 1 / 1440, h: 1 / 24, d: 1, w: 7 };
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** Converts a duration such as `90s` or `2w` to days. Returns undefined if it is malformed. */
export function toDays(text: string): number | undefined {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([smhdw])$/.exec(text) ?? [];
  return Number(amount) * (DAYS_IN[unit] ?? 0) || undefined;
}

/** Parses `--expires`. A date with no time means the end of that day, and the default time zone is the local one. */
export function readExpiry(text: string, now: number): Pick<LinkInput, "expiresAt" | "expiresInDays"> {
  const expiresInDays = text === "never" ? null : toDays(text);
  if (expiresInDays !== undefined) {
    return { expiresInDays };
  }
  const [, year, month, day, time = "23:59:59.999", zone = ""] = DATE.exec(text) ?? [];
  const expiresAt = Date.parse(`${year}-${month}-${day}T${time}${zone}`);
  // Date would take 30 February for a day in March.
  if (!year || Number.isNaN(expiresAt) || new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day)) {
    throw new OperatorError(
      "--expires must be like 30m, 12h, 7d or 2w, a date such as 2030-03-31 or 2030-03-31T17:00, or never",
    );
  }
  if (expiresAt <= now) {
    throw new OperatorError(`--expires is in the past: ${text}`);
  }
  return { expiresAt };
}
