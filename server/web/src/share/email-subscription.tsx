import { Button, IconButton } from "@reelpass/ui/kit/button.tsx";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { ToggleButton } from "@reelpass/ui/kit/toggle-button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { useEffect, useState } from "react";
import { useAwaitedCode } from "./awaited-code.ts";
import { CodeField } from "./code-field.tsx";
import type { AskAsGuest } from "./guest.ts";

type Subscription = { email: string | null };

interface SubscriptionProps {
  ask: AskAsGuest;
  /** The guest's verified address, which needs no second code. */
  provenEmail: string | null;
}

interface MailDialogProps extends SubscriptionProps {
  /** The address that a code is on its way to. */
  awaited: string | undefined;
  setAwaited(email: string | undefined): void;
  onClose(): void;
}

function MailDialog({ ask, provenEmail, awaited, setAwaited, onClose }: MailDialogProps) {
  const [confirmed, setConfirmed] = useState<Subscription>();
  const { run, onSubmit, isBusy, error } = useAction();
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    ask("GET", "/subscription").then(setConfirmed, ({ message }) => setProblem(message));
  }, [ask]);

  const submit = onSubmit(async (field) => {
    if (awaited) {
      setConfirmed(await ask("PUT", "/subscription", { email: awaited, code: field("code") }));
      setAwaited(undefined);
    } else {
      await ask("POST", "/subscription/codes", { email: field("email") });
      setAwaited(field("email"));
    }
  });

  return (
    <Dialog title="Hear of replies and new versions" onClose={onClose}>
      {problem && <p className="error">{problem}</p>}
      {!confirmed && !problem && <progress aria-label="Loading" />}
      {confirmed?.email && (
        <>
          <p role="status">
            They go to <strong>{confirmed.email}</strong>, at most once in 15 minutes.
          </p>
          {error}
          <div className="row end">
            <ToggleButton onPress={() => run(async () => setConfirmed(await ask("DELETE", "/subscription")))}>
              Stop the emails
            </ToggleButton>
          </div>
        </>
      )}
      {confirmed?.email === null && provenEmail && (
        <>
          {error}
          <div className="row end">
            <ToggleButton
              className="primary"
              onPress={() =>
                run(async () => setConfirmed(await ask("PUT", "/subscription", { email: provenEmail })))
              }
            >
              Send them to {provenEmail}
            </ToggleButton>
          </div>
        </>
      )}
      {confirmed?.email === null && !provenEmail && (
        <form className="stack" onSubmit={submit}>
          <p className="muted">
            {awaited ? `A code is on its way to ${awaited}.` : "The sender does not see your address."}
          </p>
          {awaited ? (
            <CodeField />
          ) : (
            <Field label="Email" name="email" type="email" autoComplete="email" required autoFocus />
          )}
          {error}
          <div className="row end">
            {awaited && (
              <Button className="quiet" onClick={() => setAwaited(undefined)}>
                Ask for a new code
              </Button>
            )}
            <Button type="submit" className="primary" disabled={isBusy}>
              {awaited ? "Confirm" : "Send me a code"}
            </Button>
          </div>
        </form>
      )}
    </Dialog>
  );
}

export function EmailSubscription(props: SubscriptionProps) {
  const [awaited, setAwaited] = useAwaitedCode("subscribe");
  const [isOpen, setIsOpen] = useState(awaited !== undefined);
  function close(): void {
    setAwaited(undefined);
    setIsOpen(false);
  }
  return (
    <>
      <IconButton icon="bell" label="Email me replies and new versions" onClick={() => setIsOpen(true)} />
      {isOpen && <MailDialog {...props} awaited={awaited} setAwaited={setAwaited} onClose={close} />}
    </>
  );
}
