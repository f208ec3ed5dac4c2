import { Field } from "@reelpass/ui/field.tsx";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useAction } from "@reelpass/ui/use-action.tsx";
import { useState } from "react";
import { MessageCard } from "../message-card.tsx";
import { ask, lastPathSegment } from "../server-url.ts";
import type { Access } from "./access.ts";
import { CodeField } from "./code-field.tsx";

interface EmailScreenProps {
  access: Access;
  alsoPassword: boolean;
  wrong?: { what: "code" | "password" };
}

const WRONG = {
  code: "That code is wrong, or no longer works. Check it, or ask for a new one.",
  password: "That password is wrong. Your code is still good.",
};

export function EmailScreen({ access, alsoPassword, wrong }: EmailScreenProps) {
  const [email, setEmail] = useState<string>();
  const [hasTried, setHasTried] = useState(false);
  const { onSubmit, isBusy, error } = useAction();

  const askForCode = onSubmit(async (field) => {
    if (!(await ask<{ features: string[] }>("GET", "/server")).features.includes("mail")) {
      throw new Error("This server cannot send mail at the moment. Tell the sender.");
    }
    await ask("POST", `/share/${lastPathSegment()}/codes`, { body: { email: field("email") } });
    remember("guestEmail", field("email"));
    setEmail(field("email"));
    setHasTried(false);
  });
  const watch = onSubmit(async (field) => {
    await access.submit({ email, code: field("code"), password: field("password") || undefined });
    setHasTried(true);
  });

  if (!email) {
    return (
      <MessageCard icon="lock" title="This video is for named people">
        <form className="stack" onSubmit={askForCode}>
          <Field
            label="Your email"
            name="email"
            type="email"
            autoComplete="email"
            defaultValue={recall("guestEmail") ?? ""}
            required
            autoFocus
          />
          <p className="muted small">The sender sees this address beside your viewing and your comments.</p>
          {error}
          <button type="submit" className="primary" disabled={isBusy}>
            Send me a code
          </button>
        </form>
      </MessageCard>
    );
  }
  return (
    <MessageCard icon="lock" title="Enter your code">
      <form key="code" className="stack" onSubmit={watch}>
        <p className="muted">If the video was shared with {email}, a code is on its way there.</p>
        <CodeField />
        {alsoPassword && (
          <Field label="Password" name="password" type="password" autoComplete="off" required />
        )}
        {wrong && hasTried && !isBusy && (
          <p className="error" role="alert">
            {WRONG[wrong.what]}
          </p>
        )}
        {error}
        <button type="submit" className="primary" disabled={isBusy}>
          {isBusy ? "Checking…" : "Watch"}
        </button>
        <button type="button" className="quiet" onClick={() => setEmail(undefined)}>
          Ask for a new code
        </button>
      </form>
    </MessageCard>
  );
}
