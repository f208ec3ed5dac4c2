import type { PasswordStep } from "@reelpass/client/platform.ts";
import { useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { PasswordField } from "../kit/field.tsx";
import { EndingCredentials } from "./credential-list.tsx";
import { ForgotPassword } from "./password-reset.tsx";
import { useServerFeatures } from "./server-address.ts";

/** Asks, once, for the password of an account that single sign-on has found by an address that was never verified. */
export function PasswordStepDialog({
  step: { email, ending, serverUrl, answer },
  onClose,
}: {
  step: PasswordStep;
  onClose(): void;
}) {
  const [isUnknown, setIsUnknown] = useState(false);
  const hasMail = useServerFeatures(serverUrl).includes("mail");
  if (isUnknown && ending) {
    return (
      <FormDialog
        key="clear"
        title="Remove this account's password?"
        action="Remove and sign in"
        isDangerous
        onSubmit={() => answer({ clearPassword: true })}
        onClose={onClose}
      >
        <p>
          Someone else may have set it. From now on only single sign-on will open {email}, and any invites
          that it has made are withdrawn.
        </p>
        <EndingCredentials {...ending} />
      </FormDialog>
    );
  }
  return (
    <FormDialog
      title="Confirm that this account is yours"
      action="Confirm and sign in"
      onSubmit={(field) => answer({ password: field("password") })}
      onClose={onClose}
    >
      <p>
        The account of {email} was made with a password, and nobody checked its address then. Give that
        password, just this once.
      </p>
      <input type="hidden" name="email" value={email} autoComplete="username" />
      <PasswordField label="Its password" />
      {isUnknown ? (
        <Alert>
          If you never made this account, someone else used your address: ask whoever runs the server to
          delete it. If it is yours,{" "}
          {hasMail
            ? "choose a new password by mail, then use single sign-on again."
            : "they can give you a new password."}
        </Alert>
      ) : (
        <Button className="quiet" onClick={() => setIsUnknown(true)}>
          I don't know this password
        </Button>
      )}
      {isUnknown && hasMail && <ForgotPassword address={serverUrl} />}
    </FormDialog>
  );
}
