import { Field } from "@reelpass/ui/field.tsx";

/** Takes six or nine digits, or the sixteen of a backup code. */
export function CodeField({ autoFocus = true }: { autoFocus?: boolean }) {
  return (
    <Field
      label="Code from the email"
      name="code"
      inputMode="numeric"
      autoComplete="one-time-code"
      pattern="\s*((\d\s*){6}|(\d\s*){9}|(\d\s*){16})"
      title="All the digits of the code"
      required
      autoFocus={autoFocus}
    />
  );
}
