import { Field } from "@reelpass/ui/kit/field.tsx";
import { pageWords } from "./messages/page-words.ts";

const GAP = String.raw`[\s\p{Pd}\p{Cf}]*`;

/** Takes six or nine digits, or the sixteen of a backup code, in any script. */
export function CodeField({ autoFocus = true }: { autoFocus?: boolean }) {
  return (
    <Field
      label={pageWords.email.codeLabel}
      name="code"
      inputMode="numeric"
      autoComplete="one-time-code"
      pattern={`${GAP}(${[6, 9, 16].map((count) => `(\\p{Nd}${GAP}){${count}}`).join("|")})`}
      title={pageWords.email.codeHint}
      required
      autoFocus={autoFocus}
    />
  );
}
