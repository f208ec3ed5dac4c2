import { useEffect, useRef, useState } from "react";
import { Alert } from "./alert.tsx";

/** Runs a control's async action, and tracks whether it is busy and why it failed. */
export function useAction() {
  const [isBusy, setIsBusy] = useState(false);
  const [message, setMessage] = useState<string | null>(null);
  const pressed = useRef<Element | null>(null);
  // A button that is disabled while busy loses the focus. After a failure it gets it back, so that Enter retries.
  useEffect(() => {
    if (message && !isBusy && document.activeElement === document.body) {
      (pressed.current as HTMLElement | null)?.focus({ preventScroll: true });
    }
  }, [message, isBusy]);

  async function run(work: () => Promise<unknown>): Promise<void> {
    pressed.current = document.activeElement;
    setIsBusy(true);
    setMessage(null);
    try {
      await work();
    } catch (error) {
      const text = error instanceof Error ? error.message : String(error);
      setMessage(text.charAt(0).toUpperCase() + text.slice(1));
    } finally {
      setIsBusy(false);
    }
  }

  /** A form's submit handler. `work` gets a reader for the form's named fields. */
  function onSubmit(work: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>) {
    return (event: React.SubmitEvent<HTMLFormElement>) => {
      event.preventDefault();
      const form = event.currentTarget;
      const data = new FormData(form);
      if (!isBusy) {
        void run(() => work((name) => String(data.get(name) ?? ""), form));
      }
    };
  }

  const error = message && <Alert className="error">{message}</Alert>;
  return { run, onSubmit, isBusy, error };
}
