import { type ReactNode, useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import "./settings.css";

interface SettingsFormProps {
  action: string;
  /** Keeps the fields' values after a submit, for a form that shows saved settings. Otherwise they are reset. */
  keepsFields?: boolean;
  /** Puts the button beside the form's one field. */
  isInline?: boolean;
  /** Resolves to what the user is then told. */
  onSubmit(field: (name: string) => string): Promise<string>;
  children: ReactNode;
}

export function SettingsForm({ action, keepsFields, isInline, onSubmit, children }: SettingsFormProps) {
  const form = useAction();
  const [result, setResult] = useState("");
  const submit = form.onSubmit(async (field, element) => {
    setResult("");
    setResult(await onSubmit(field));
    if (!keepsFields) {
      element.reset();
    }
  });
  return (
    <form className="stack" onSubmit={submit} onChange={() => setResult("")}>
      <div className={isInline ? "settings-fields" : "settings-choices stack"}>
        {children}
        <Button type="submit" disabled={form.isBusy}>
          {action}
        </Button>
      </div>
      {form.error}
      <Outcome>{result}</Outcome>
    </form>
  );
}

/** Confirms an action. Stays mounted while empty, so that screen readers announce its text. */
export function Outcome({ children }: { children: ReactNode }) {
  return (
    <p className="settings-outcome" role="status">
      {children}
    </p>
  );
}
