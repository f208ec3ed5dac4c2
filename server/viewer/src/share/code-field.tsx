import { Field } from "@reelpass/ui/field.tsx";

/** Takes six digits, or the sixteen of a backup code. */
export function CodeField({ autoFocus = true }: { autoFocus?: boolean }) {
  return (
    <Field
      label="Six-digit code"
      name="code"
      inputMode="numeric"
      autoComplete="one-time-code"
      pattern="\s*((\d\s*){6}|(\d\s*){16})"
      title="The code from the email"
      required
      autoFocus={autoFocus}
    />
  );
}
