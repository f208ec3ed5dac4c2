import { openSession } from "@reelpass/client/store/session.ts";
import { request } from "@reelpass/shared/http-client";
import { useState } from "react";
import { Field } from "../field.tsx";
import { useAction } from "../use-action.tsx";
import { toServerUrl } from "./server-address.ts";

/** Inside the sign-in form, whose email it uses. */
export function ForgotPassword({ address }: { address: string }) {
  const { run, isBusy, error } = useAction();
  const [email, setEmail] = useState<string>();

  async function ask(form: HTMLFormElement | null): Promise<void> {
    const field = form?.elements.namedItem("email") as HTMLInputElement;
    if (field.reportValidity()) {
      await request(toServerUrl(address), "POST", "/password-resets", { body: { email: field.value } });
      setEmail(field.value);
    }
  }

  return (
    <>
      <button
        type="button"
        className="quiet"
        disabled={isBusy}
        onClick={({ currentTarget }) => run(() => ask(currentTarget.form))}
      >
        I forgot my password
      </button>
      {error}
      {email && (
        <p role="status">If {email} has an account, a link for choosing a new password is on its way.</p>
      )}
    </>
  );
}

export function ResetForm({ serverUrl, token }: { serverUrl: string; token: string }) {
  const { onSubmit, isBusy, error } = useAction();
  const reset = onSubmit(async (field) => {
    await openSession(serverUrl, "/password-resets/use", { token, password: field("password") });
    location.replace("#links");
  });
  return (
    <form className="card stack" onSubmit={reset}>
      <h1>Choose a new password</h1>
      <Field
        label="New password (8 characters or more)"
        name="password"
        type="password"
        autoComplete="new-password"
        minLength={8}
        required
      />
      <p className="muted">Your other devices will be signed out.</p>
      {error}
      <button type="submit" className="primary" disabled={isBusy}>
        Save and sign in
      </button>
      <a href="#links">Back to the library</a>
    </form>
  );
}
