import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useState } from "react";
import { ask, lastPathSegment } from "../server-url.ts";
import type { Access } from "./access.ts";
import type { Lapse } from "./access-state.ts";
import { useAwaitedCode } from "./awaited-code.ts";
import { CodeField } from "./code-field.tsx";
import { GuestCard } from "./guest-card.tsx";
import { guestKey } from "./guest-key.ts";
import { LapseNote } from "./interruption.tsx";
import { emailMessage } from "./lapse-messages.ts";
import { language, pageWords } from "./messages/page-words.ts";
import { translateError } from "./translate-error.ts";

interface EmailScreenProps {
  access: Access;
  alsoPassword: boolean;
  wrong?: { what: "code" | "password" };
  lapse?: Lapse;
}

async function requestCode(email: string): Promise<void> {
  if (!(await ask("GET", "/server")).features.includes("mail")) {
    throw new Error(pageWords.errors.noMail);
  }
  await ask("POST", `/share/${lastPathSegment()}/codes`, {
    body: { email, language },
    headers: { "reelpass-guest": guestKey() },
  });
  remember("guestEmail", email);
}

export function EmailScreen({ access, alsoPassword, wrong, lapse }: EmailScreenProps) {
  const [email, awaitCode] = useAwaitedCode("watch");
  const [lastStep, setLastStep] = useState<"asked" | "askedAgain" | "tried">();
  const { run, onSubmit, isBusy, error } = useAction();
  const words = pageWords.email;
  const [title, text] = lapse ? emailMessage(lapse.reason) : [words.title, words.text];
  const problems = { code: pageWords.errors.wrongCode, password: words.wrongPassword };
  /** Until the guest has used this screen, what they type may be the rest of a comment. */
  const isInterrupting = lapse?.isSudden === true && !lastStep;

  async function askForCode(address: string): Promise<void> {
    await requestCode(address).catch(translateError("/codes"));
    awaitCode(address);
    setLastStep(email ? "askedAgain" : "asked");
  }
  const watch = onSubmit(async (field) => {
    const code = field("code").replace(/\s/g, "");
    await access
      .submit({ email, code, password: field("password") || undefined })
      .catch(translateError("/grants"));
    setLastStep("tried");
    if ("grantToken" in access.getState()) {
      awaitCode(undefined);
    }
  });

  if (!email) {
    return (
      <GuestCard icon="lock" title={title}>
        {lapse ? <LapseNote text={text} takesFocus={isInterrupting} /> : <p className="muted">{text}</p>}
        <form className="stack" onSubmit={onSubmit((field) => askForCode(field("email")))}>
          <Field
            label={words.label}
            name="email"
            type="email"
            autoComplete="email"
            defaultValue={recall("guestEmail") ?? ""}
            required
            autoFocus={!isInterrupting}
          />
          <p className="muted small">{words.seenBySender}</p>
          {error}
          <Button type="submit" className="primary" disabled={isBusy}>
            {words.sendCode}
          </Button>
        </form>
      </GuestCard>
    );
  }
  return (
    <GuestCard icon="lock" title={words.codeTitle}>
      <form key="code" className="stack" onSubmit={watch}>
        <p className="muted" role="status">
          {lastStep === "askedAgain" ? words.codeSentAgain(email) : words.codeSent(email)}
        </p>
        <CodeField autoFocus={!isInterrupting} />
        {alsoPassword && (
          <Field
            label={pageWords.password.label}
            name="password"
            type="password"
            autoComplete="off"
            required
          />
        )}
        {wrong && lastStep === "tried" && !isBusy && <Alert className="error">{problems[wrong.what]}</Alert>}
        {error}
        <Button type="submit" className="primary" disabled={isBusy}>
          {isBusy ? pageWords.password.checking : pageWords.password.watch}
        </Button>
        <div className="stack tight">
          <Button className="quiet" onClick={() => isBusy || run(() => askForCode(email))}>
            {words.newCode}
          </Button>
          <Button className="quiet" onClick={() => awaitCode(undefined)}>
            {words.otherAddress}
          </Button>
        </div>
      </form>
    </GuestCard>
  );
}
