import { formatCount } from "@reelpass/shared/format";
import type { LinkInput } from "@reelpass/shared/link-input";
import { DAY } from "@reelpass/shared/time";
import { Field } from "../kit/field.tsx";
import { formatInstant, toLocalField } from "../workspace/format-instant.ts";
import { SelectField } from "./select-field.tsx";

export interface Expiry {
  /** `keep`, `never`, `date`, or a number of days. */
  choice: string;
  /** A `datetime-local` value, for the choice `date`. */
  date: string;
}

export function expiryInput({ choice, date }: Expiry, now: number): LinkInput {
  if (choice === "keep") {
    return {};
  }
  if (choice !== "date") {
    return { expiresInDays: choice === "never" ? null : Number(choice) };
  }
  // A datetime-local value has no zone, so Date reads it in the user's own.
  const expiresAt = new Date(date).getTime();
  if (!(expiresAt > now)) {
    throw new Error("Pick a date and time in the future.");
  }
  return { expiresAt };
}

/** The usual lives and the team's own, as far as its longest life allows. */
export function lifeOptions(usual: number | null, longest: number | null): [string, string][] {
  const days = [...new Set([1, 7, 30, 90, usual ?? 1, longest ?? 1])]
    .filter((count) => count <= (longest ?? count))
    .sort((first, second) => first - second)
    .map((count): [string, string] => [String(count), `In ${formatCount(count, "day")}`]);
  return longest === null ? [["never", "Never"], ...days] : days;
}

interface ExpiryFieldProps {
  value: Expiry;
  /** The expiry of the link being edited, if it may be kept. */
  kept: number | null | undefined;
  usualDays: number | null;
  longestDays: number | null;
  now: number;
  onChange(value: Expiry): void;
}

export function ExpiryField({ value, kept, usualDays, longestDays, now, onChange }: ExpiryFieldProps) {
  const keep: [string, string][] =
    kept === undefined ? [] : [["keep", `${kept === null ? "Never" : formatInstant(kept)} (as now)`]];
  return (
    <>
      <SelectField
        label="Expires"
        options={[...keep, ...lifeOptions(usualDays, longestDays), ["date", "On a date…"]]}
        value={value.choice}
        onPick={(choice) => onChange({ ...value, choice })}
      />
      {value.choice === "date" && (
        <Field
          label={`Date and time (${Intl.DateTimeFormat().resolvedOptions().timeZone})`}
          type="datetime-local"
          value={value.date}
          max={longestDays === null ? undefined : toLocalField(now + longestDays * DAY)}
          onChange={({ target }) => onChange({ ...value, date: target.value })}
          required
        />
      )}
    </>
  );
}
