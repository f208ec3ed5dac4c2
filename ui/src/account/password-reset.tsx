import { openSession } from "@reelpass/client/store/session.ts";
import type { ResetPreview } from "@reelpass/shared/api";
import { routeHash } from "@reelpass/shared/library-route";
import { requestRoute } from "@reelpass/shared/routes/calls";
import { useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { Button } from "../kit/button.tsx";
import { Field, PasswordField } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { useLoaded } from "../workspace/use-server-value.tsx";
import { useDevice } from "../workspace/workspace.ts";
import { EndingCredentials } from "./credential-list.tsx";
import { toServerUrl } from "./server-address.ts";
import { SignOutButton } from "./sign-out-button.tsx";

/** Requests a password reset for the email in the enclosing form. */
export function ForgotPassword({ address }: { address: string }) {
  const { run, isBusy, error } = useAction();
  const [email, setEmail] = useState<string>();

  async function ask(form: HTMLFormElement | null): Promise<void> {
    const field = form?.elements.namedItem("email") as HTMLInputElement;
    if (field.reportValidity()) {
      await requestRoute(toServerUrl(address), "POST", "/password-resets", { body: { email: field.value } });
      setEmail(field.value);
    }
  }

  return (
    <>
      <Button
        className="quiet"
        disabled={isBusy}
        onClick={({ currentTarget }) => run(() => ask(currentTarget.form))}
      >
        I forgot my password
      </Button>
      {error}
      {email && (
        <p role="status">If {email} has an account, a link for choosing a new password is on its way.</p>
      )}
    </>
  );
}

interface ResetProps {
  serverUrl: string;
  token: string;
}

function NewPasswordForm({ serverUrl, token, preview }: ResetProps & { preview: ResetPreview }) {
  const { onSubmit, isBusy, error } = useAction();
  const reset = onSubmit(async (field) => {
    await openSession(serverUrl, "/password-resets/use", { token, password: field("password") });
    location.replace(routeHash({ page: "videos" }));
  });
  return (
    <form className="stack" onSubmit={reset}>
      <Field label="Account" value={preview.email} autoComplete="username" readOnly />
      <PasswordField label="New password (8 characters or more)" isNew />
      <EndingCredentials {...preview.ending} />
      {error}
      <Button type="submit" className="primary" disabled={isBusy}>
        Save and sign in
      </Button>
    </form>
  );
}

export function ResetForm({ serverUrl, token }: ResetProps) {
  const device = useDevice();
  const {
    value: preview,
    error,
    placeholder,
  } = useLoaded(token, () =>
    requestRoute(serverUrl, "POST", "/password-resets/preview", { body: { token } }),
  );
  const holder = device?.session?.user;
  return (
    <div className="card stack">
      <h1>Choose a new password</h1>
      {error && !error.isTemporary ? <Alert>{error.message}</Alert> : placeholder}
      {preview &&
        device &&
        (holder && holder.id !== preview.user.id ? (
          <>
            <Alert>
              This link is for {preview.email}, and this device holds <bdi>{holder.name}</bdi>'s links. Sign
              out to use it here, or open it in another browser. It has not been used.
            </Alert>
            <SignOutButton />
          </>
        ) : (
          <NewPasswordForm serverUrl={serverUrl} token={token} preview={preview} />
        ))}
      <a href={routeHash({ page: "videos" })}>Back to the library</a>
    </div>
  );
}
