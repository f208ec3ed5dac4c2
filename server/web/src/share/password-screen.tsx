import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import type { Access } from "./access.ts";
import type { Lapse } from "./access-state.ts";
import { GuestCard } from "./guest-card.tsx";
import { LapseNote } from "./interruption.tsx";
import { passwordMessage } from "./lapse-messages.ts";
import { pageWords } from "./messages/page-words.ts";
import { translateError } from "./translate-error.ts";

interface PasswordScreenProps {
  access: Access;
  wrongTries: number;
  lapse?: Lapse;
}

export function PasswordScreen({ access, wrongTries, lapse }: PasswordScreenProps) {
  const { onSubmit, isBusy, error } = useAction();
  const words = pageWords.password;
  const [title, text] = lapse ? passwordMessage(lapse.reason) : [words.title, words.text];
  const watch = onSubmit((field) =>
    access.submit({ password: field("password") }).catch(translateError("/grants")),
  );
  return (
    <GuestCard icon="lock" title={title}>
      {lapse ? <LapseNote text={text} takesFocus={lapse.isSudden} /> : <p className="muted">{text}</p>}
      <form className="stack" onSubmit={watch}>
        <Field
          label={words.label}
          key={wrongTries}
          name="password"
          type="password"
          autoComplete="off"
          aria-invalid={wrongTries > 0}
          required
          autoFocus={!lapse?.isSudden || wrongTries > 0}
        />
        {wrongTries > 0 && !isBusy && <Alert className="error">{words.wrong}</Alert>}
        {error}
        <Button type="submit" className="primary" disabled={isBusy}>
          {isBusy ? words.checking : words.watch}
        </Button>
      </form>
    </GuestCard>
  );
}
