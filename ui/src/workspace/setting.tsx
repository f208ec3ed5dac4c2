import { type ReactNode, useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";

interface SettingProps {
  title: string;
  action: string;
  /** Keeps the fields' values after a submit, for a form that shows saved settings. Otherwise they are reset. */
  keepsFields?: boolean;
  /** Resolves to what the user is then told. */
  onSubmit(field: (name: string) => string): Promise<string>;
  children: ReactNode;
}

export function Setting({ title, action, keepsFields, onSubmit, children }: SettingProps) {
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
    <form className="card stack" onSubmit={submit}>
      <h2>{title}</h2>
      {children}
      {form.error}
      <div className="row">
        <Button type="submit" disabled={form.isBusy}>
          {action}
        </Button>
        <span className="copied" role="status">
          {result}
        </span>
      </div>
    </form>
  );
}
