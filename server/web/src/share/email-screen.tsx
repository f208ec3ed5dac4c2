import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useState } from "react";
import { MessageCard } from "../message-card.tsx";
import { ask, lastPathSegment } from "../server-url.ts";
import type { Access } from "./access.ts";
import type { Lapse } from "./access-state.ts";
import { useAwaitedCode } from "./awaited-code.ts";
import { CodeField } from "./code-field.tsx";
import { guestKey } from "./guest-key.ts";
import { LapseNote } from "./interruption.tsx";
import { emailMessage } from "./lapse-messages.ts";

interface EmailScreenProps {
  access: Access;
  alsoPassword: boolean;
  wrong?: { what: "code" | "password" };
  lapse?: Lapse;
}

const WRONG = {
  code: "That code is wrong, or no longer works. Check it, or ask for a new one.",
  password: "That password is wrong. Your code is still good.",
};

async function requestCode(email: string): Promise<void> {
  if (!(await ask("GET", "/server")).features.includes("mail")) {
    throw new Error("This server cannot send mail at the moment. Tell the sender.");
  }
  await ask("POST", `/share/${lastPathSegment()}/codes`, {
    body: { email },
    headers: { "reelpass-guest": guestKey() },
  });
  remember("guestEmail", email);
}

export function EmailScreen({ access, alsoPassword, wrong, lapse }: EmailScreenProps) {
  const [email, awaitCode] = useAwaitedCode("watch");
  const [lastStep, setLastStep] = useState<"asked" | "askedAgain" | "tried">();
  const { run, onSubmit, isBusy, error } = useAction();
  const words = lapse && emailMessage(lapse.reason);
  /** Until the guest has used this screen, what they type may be the rest of a comment. */
  const isInterrupting = lapse?.isSudden === true && !lastStep;

  async function askForCode(address: string): Promise<void> {
    await requestCode(address);
    awaitCode(address);
    setLastStep(email ? "askedAgain" : "asked");
  }
  const watch = onSubmit(async (field) => {
    const code = field("code").replace(/\s/g, "");
    await access.submit({ email, code, password: field("password") || undefined });
    setLastStep("tried");
    if ("grantToken" in access.getState()) {
      awaitCode(undefined);
    }
  });

  if (!email) {
    return (
      <MessageCard icon="lock" title={words?.title ?? "This video is for named people"}>
        {words && <LapseNote text={words.text} takesFocus={isInterrupting} />}
        <form className="stack" onSubmit={onSubmit((field) => askForCode(field("email")))}>
          <Field
            label="Your email"
            name="email"
            type="email"
            autoComplete="email"
            defaultValue={recall("guestEmail") ?? ""}
            required
            autoFocus={!isInterrupting}
          />
          <p className="muted small">The sender sees this address beside your viewing and your comments.</p>
          {error}
          <Button type="submit" className="primary" disabled={isBusy}>
            Send me a code
          </Button>
        </form>
      </MessageCard>
    );
  }
  return (
    <MessageCard icon="lock" title="Enter your code">
      <form key="code" className="stack" onSubmit={watch}>
        <p className="muted" role="status">
          {lastStep === "askedAgain"
            ? `If the video was shared with ${email}, another code is on its way there. Either one works.`
            : `If the video was shared with ${email}, a code is on its way there.`}
        </p>
        <CodeField autoFocus={!isInterrupting} />
        {alsoPassword && (
          <Field label="Password" name="password" type="password" autoComplete="off" required />
        )}
        {wrong && lastStep === "tried" && !isBusy && <Alert className="error">{WRONG[wrong.what]}</Alert>}
        {error}
        <Button type="submit" className="primary" disabled={isBusy}>
          {isBusy ? "One moment…" : "Watch"}
        </Button>
        <div className="stack tight">
          <Button className="quiet" onClick={() => isBusy || run(() => askForCode(email))}>
            Ask for a new code
          </Button>
          <Button className="quiet" onClick={() => awaitCode(undefined)}>
            Use another address
          </Button>
        </div>
      </form>
    </MessageCard>
  );
}
