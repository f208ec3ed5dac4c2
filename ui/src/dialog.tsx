import { type ReactNode, useId, useState } from "react";
import { Button } from "./button.tsx";
import { useAction } from "./use-action.tsx";

function openModal(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}) {
  const titleId = useId();
  return (
    <dialog ref={openModal} className="card" aria-labelledby={titleId} onClose={onClose}>
      <div className="stack">
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

/** Closes the open dialog through its element. Unlike unmounting, that returns the focus to what opened it. */
export function closeDialog(): void {
  document.querySelector<HTMLDialogElement>("dialog[open]")?.close();
}

export function CloseButton() {
  return <Button onClick={closeDialog}>Close</Button>;
}

interface FormDialogProps {
  title: string;
  action: string;
  isDangerous?: boolean;
  onSubmit(field: (name: string) => string): Promise<unknown>;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog({ title, action, isDangerous, onSubmit, onClose, children }: FormDialogProps) {
  const form = useAction();
  return (
    <Dialog title={title} onClose={onClose}>
      <form className="stack" onSubmit={form.onSubmit((field) => onSubmit(field).then(closeDialog))}>
        {children}
        {form.error}
        <div className="row end">
          <Button onClick={closeDialog}>Cancel</Button>
          <Button type="submit" className={isDangerous ? "danger" : "primary"} disabled={form.isBusy}>
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

type DialogButtonProps = { label: string; className?: string } & Omit<FormDialogProps, "onClose">;

/** A button that opens a `FormDialog`. The dialog's children are mounted only while it is open. */
export function DialogButton({ label, className, ...dialog }: DialogButtonProps) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button className={className} onClick={() => setIsOpen(true)}>
        {label}
      </Button>
      {isOpen && <FormDialog {...dialog} onClose={() => setIsOpen(false)} />}
    </>
  );
}
