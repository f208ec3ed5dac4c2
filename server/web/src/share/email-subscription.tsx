import { Button } from "@reelpass/ui/kit/button.tsx";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { MenuItem } from "@reelpass/ui/kit/menu.tsx";
import { ToggleButton } from "@reelpass/ui/kit/toggle-button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { useEffect, useState } from "react";
import { useAwaitedCode } from "./awaited-code.ts";
import { CodeField } from "./code-field.tsx";
import type { AskAsGuest } from "./guest.ts";
import { language, onLanguageChange, pageWords } from "./messages/page-words.ts";
import { withElement } from "./with-element.tsx";

type Subscription = { email: string | null };

interface MailDialogProps {
  ask: AskAsGuest;
  /** The guest's verified address, which needs no second code. */
  provenEmail: string | null;
  /** The address that a code is on its way to. */
  awaited: string | undefined;
  setAwaited(email: string | undefined): void;
  onClose(): void;
}

function MailDialog({ ask, provenEmail, awaited, setAwaited, onClose }: MailDialogProps) {
  const words = pageWords.updates;
  const [confirmed, setConfirmed] = useState<Subscription>();
  const { run, onSubmit, isBusy, error } = useAction();
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    ask("GET", "/subscription").then(setConfirmed, ({ message }) => setProblem(message));
  }, [ask]);

  const submit = onSubmit(async (field) => {
    if (awaited) {
      setConfirmed(await ask("PUT", "/subscription", { email: awaited, code: field("code"), language }));
      setAwaited(undefined);
    } else {
      await ask("POST", "/subscription/codes", { email: field("email"), language });
      setAwaited(field("email"));
    }
  });

  return (
    <Dialog title={words.title} onClose={onClose}>
      {problem && <p className="error">{problem}</p>}
      {!confirmed && !problem && <progress aria-label={pageWords.loading} />}
      {confirmed?.email && (
        <>
          <p role="status">{withElement(words.goTo, <strong>{confirmed.email}</strong>)}</p>
          {error}
          <div className="row end">
            <ToggleButton onPress={() => run(async () => setConfirmed(await ask("DELETE", "/subscription")))}>
              {words.stop}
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
                run(async () =>
                  setConfirmed(await ask("PUT", "/subscription", { email: provenEmail, language })),
                )
              }
            >
              {words.sendTo(provenEmail)}
            </ToggleButton>
          </div>
        </>
      )}
      {confirmed?.email === null && !provenEmail && (
        <form className="stack" onSubmit={submit}>
          <p className="muted">{awaited ? words.codeSent(awaited) : words.hidden}</p>
          {awaited ? (
            <CodeField />
          ) : (
            <Field label={words.label} name="email" type="email" autoComplete="email" required autoFocus />
          )}
          {error}
          <div className="row wrap end">
            {awaited && (
              <Button className="quiet" onClick={() => setAwaited(undefined)}>
                {pageWords.email.newCode}
              </Button>
            )}
            <Button type="submit" className="primary" disabled={isBusy}>
              {awaited ? words.confirm : pageWords.email.sendCode}
            </Button>
          </div>
        </form>
      )}
    </Dialog>
  );
}

/** Sends a subscriber's mail in the language that they have just switched to. */
async function updateLanguage(ask: AskAsGuest): Promise<void> {
  const { email } = await ask("GET", "/subscription");
  if (email) {
    await ask("PUT", "/subscription", { email, language });
  }
}

/** Returns the menu's item for mail updates, and its dialog to render outside the menu. */
export function useEmailSubscription(ask: AskAsGuest, provenEmail: string | null, isOffered: boolean) {
  const [awaited, setAwaited] = useAwaitedCode("subscribe");
  const [isOpen, setIsOpen] = useState(awaited !== undefined);
  useEffect(
    // After a failure, mail keeps coming in the language that it was asked for in.
    () => onLanguageChange(() => isOffered && updateLanguage(ask).catch(() => undefined)),
    [ask, isOffered],
  );
  function close(): void {
    setAwaited(undefined);
    setIsOpen(false);
  }
  return {
    item: isOffered && (
      <MenuItem icon="bell" onSelect={() => setIsOpen(true)}>
        {pageWords.updates.open}
      </MenuItem>
    ),
    dialog: isOffered && isOpen && (
      <MailDialog
        ask={ask}
        provenEmail={provenEmail}
        awaited={awaited}
        setAwaited={setAwaited}
        onClose={close}
      />
    ),
  };
}
