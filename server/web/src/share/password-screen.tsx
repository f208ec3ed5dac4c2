import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { MessageCard } from "../message-card.tsx";
import type { Access } from "./access.ts";
import type { Lapse } from "./access-state.ts";
import { LapseNote } from "./interruption.tsx";
import { passwordMessage } from "./lapse-messages.ts";

interface PasswordScreenProps {
  access: Access;
  wrongTries: number;
  lapse?: Lapse;
}

export function PasswordScreen({ access, wrongTries, lapse }: PasswordScreenProps) {
  const { onSubmit, isBusy, error } = useAction();
  const words = lapse && passwordMessage(lapse.reason);
  return (
    <MessageCard icon="lock" title={words?.title ?? "This video needs a password"}>
      {words && <LapseNote text={words.text} takesFocus={lapse.isSudden} />}
      <form className="stack" onSubmit={onSubmit((field) => access.submit({ password: field("password") }))}>
        <Field
          label="Password"
          key={wrongTries}
          name="password"
          type="password"
          autoComplete="off"
          aria-invalid={wrongTries > 0}
          required
          autoFocus={!lapse?.isSudden || wrongTries > 0}
        />
        {wrongTries > 0 && !isBusy && (
          <Alert className="error">That password is wrong. Check it and try again.</Alert>
        )}
        {error}
        <Button type="submit" className="primary" disabled={isBusy}>
          {isBusy ? "Checking…" : "Watch"}
        </Button>
      </form>
    </MessageCard>
  );
}
