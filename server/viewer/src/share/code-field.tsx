import { Field } from "@reelpass/ui/field.tsx";

export function CodeField() {
  return (
    <Field
      label="Six-digit code"
      name="code"
      inputMode="numeric"
      autoComplete="one-time-code"
      pattern="\s*\d{6}\s*"
      required
      autoFocus
    />
  );
}
