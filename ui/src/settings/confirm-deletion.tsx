import type { ReactNode } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";

interface ConfirmDeletionProps {
  title: string;
  /** What has to be typed. */
  name: string;
  onConfirm(): Promise<unknown>;
  onClose(): void;
  children: ReactNode;
}

/** Confirms a deletion by having its name typed, for what cannot be undone and takes other people's work with it. */
export function ConfirmDeletion({ name, onConfirm, children, ...dialog }: ConfirmDeletionProps) {
  async function submit(field: (name: string) => string): Promise<void> {
    if (field("name").trim() !== name) {
      throw new Error("That is not the same.");
    }
    await onConfirm();
  }
  return (
    <FormDialog {...dialog} action="Delete for good" isDangerous onSubmit={submit}>
      <p>{children} This cannot be undone.</p>
      <Field label={`Type “${name}” to go on`} name="name" autoComplete="off" required />
    </FormDialog>
  );
}
