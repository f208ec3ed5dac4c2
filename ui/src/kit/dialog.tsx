import { Dialog as Radix } from "radix-ui";
import { type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from "react";
import { words } from "../messages/words.ts";
import { Button, IconButton } from "./button.tsx";
import { useAction } from "./use-action.tsx";
import { useOverlayRoot } from "./use-overlay-root.ts";

/** The `onClose` of each open dialog, from the bottom one to the top one. */
const openDialogs: RefObject<() => void>[] = [];

/** Closes the top dialog. */
export function closeDialog(): void {
  openDialogs.at(-1)?.current();
}

/** The control that gets the focus back. A menu's item is gone by then, so it is the menu's button. */
function findOpener(): Element | null {
  const triggerId = document.activeElement?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  return triggerId ? document.getElementById(triggerId) : document.activeElement;
}

interface DialogProps {
  title: string;
  isWide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog, open while it is mounted. A click outside does not close it, so nothing typed is lost. */
export function Dialog({ title, isWide, onClose, children }: DialogProps) {
  const [opener] = useState(findOpener);
  const close = useRef(onClose);
  close.current = onClose;
  useLayoutEffect(() => {
    openDialogs.push(close);
    return () => void openDialogs.splice(openDialogs.indexOf(close), 1);
  }, []);
  return (
    <Radix.Root open onOpenChange={() => onClose()}>
      <Radix.Portal container={useOverlayRoot()}>
        <Radix.Overlay className="dialog-scrim">
          <Radix.Content
            className={isWide ? "dialog wide stack" : "dialog stack"}
            aria-describedby={undefined}
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => event.isComposing && event.preventDefault()}
            onCloseAutoFocus={() =>
              document.activeElement === document.body && (opener as HTMLElement | null)?.focus()
            }
          >
            <Radix.Title className="dialog-title">{title}</Radix.Title>
            {children}
            {/* Last, so that the focus starts on the dialog's first field. */}
            <IconButton
              className="quiet dialog-close"
              icon="close"
              label={words.close}
              onClick={() => onClose()}
            />
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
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
      <form className="stack" onSubmit={form.onSubmit((field) => onSubmit(field).then(() => onClose()))}>
        {children}
        {form.error}
        <div className="row end">
          <Button onClick={() => onClose()}>{words.cancel}</Button>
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
