import { Field } from "@reelpass/ui/kit/field.tsx";

const GAP = String.raw`[\s\p{Pd}\p{Cf}]*`;

/** Takes six or nine digits, or the sixteen of a backup code, in any script. */
export function CodeField({ autoFocus = true }: { autoFocus?: boolean }) {
  return (
    <Field
      label="Code from the email"
      name="code"
      inputMode="numeric"
      autoComplete="one-time-code"
      pattern={`${GAP}(${[6, 9, 16].map((count) => `(\\p{Nd}${GAP}){${count}}`).join("|")})`}
      title="All the digits of the code"
      required
      autoFocus={autoFocus}
    />
  );
}
