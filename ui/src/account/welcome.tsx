import { platform } from "@reelpass/client/platform.ts";
import type { Session } from "@reelpass/client/store/database.ts";
import { openSession } from "@reelpass/client/store/session.ts";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { useState } from "react";
import { Field } from "../field.tsx";
import { useAction } from "../use-action.tsx";
import { requireInvite, useInvitePreview } from "./invites.ts";
import { ForgotPassword } from "./password-reset.tsx";
import { toServerUrl, useServerFeatures } from "./server-address.ts";
import { SignOutButton } from "./sign-out-button.tsx";
import { SingleSignOnButton } from "./single-sign-on.tsx";

function JoinForm({ initialLink }: { initialLink: string }) {
  const [link, setLink] = useState(initialLink);
  const { preview, problem } = useInvitePreview(link);
  const { onSubmit, isBusy, error } = useAction();
  const offered = preview && requireInvite(link);
  const features = useServerFeatures(offered?.serverUrl);
  const join = onSubmit(async (field) => {
    const { serverUrl, invite } = requireInvite(link);
    const account = { name: field("name"), email: field("email"), password: field("password") };
    await openSession(serverUrl, "/accounts", {
      invite,
      ...account,
      teamName: field("teamName").trim() || undefined,
    });
  });
  return (
    <form className="stack" onSubmit={join}>
      <h1>
        {preview?.teamName === null ? "Set up your first team" : `Join ${preview?.teamName ?? "your team"}`}
      </h1>
      <Field label="Invite link" value={link} onChange={({ target }) => setLink(target.value)} required />
      {problem && <p className="error">{problem}</p>}
      {offered && features.includes("sso") && (
        <SingleSignOnButton address={offered.serverUrl} invite={offered.invite} />
      )}
      {preview?.teamName === null && <Field label="Team name (optional)" name="teamName" />}
      <Field label="Your name" name="name" autoComplete="name" required />
      <Field label="Email" name="email" type="email" autoComplete="email" required />
      <Field
        label="Password (8 characters or more)"
        name="password"
        type="password"
        autoComplete="new-password"
        minLength={8}
        required
      />
      {error}
      <button type="submit" className="primary" disabled={isBusy}>
        {isBusy ? "Joining…" : "Join"}
      </button>
    </form>
  );
}

function SignInForm({ serverUrl, isFixed }: { serverUrl?: string; isFixed?: boolean }) {
  const { onSubmit, isBusy, error } = useAction();
  const [typed, setTyped] = useState<string>();
  const address = platform().serverUrl ?? typed ?? serverUrl;
  const features = useServerFeatures(address);
  const signIn = onSubmit(async (field) => {
    await openSession(platform().serverUrl ?? toServerUrl(field("server")), "/devices", {
      email: field("email"),
      password: field("password"),
    });
  });
  return (
    <form className="stack" onSubmit={signIn}>
      <h1>Sign in</h1>
      {!platform().serverUrl && (
        <Field
          key={serverUrl}
          label="Server address"
          name="server"
          defaultValue={serverUrl}
          readOnly={isFixed}
          onBlur={({ target }) => setTyped(target.value)}
          required
        />
      )}
      {address && features.includes("sso") && <SingleSignOnButton address={address} />}
      <Field label="Email" name="email" type="email" autoComplete="email" required />
      <Field label="Password" name="password" type="password" autoComplete="current-password" required />
      {error}
      <button type="submit" className="primary" disabled={isBusy}>
        {isBusy ? "Signing in…" : "Sign in"}
      </button>
      {address && features.includes("mail") && <ForgotPassword address={address} />}
    </form>
  );
}

interface WelcomeProps {
  session: Session | undefined;
  /** It fills the form in, if it is a join link. */
  pageUrl?: string;
  presetServerUrl?: string;
}

/** For a device with no working token. One that knows its server, and has no invite, starts at signing in. */
export function Welcome({ session, pageUrl = "", presetServerUrl = platform().serverUrl }: WelcomeProps) {
  const [choice, setHasAccount] = useState<boolean>();
  const invite = parseJoinUrl(pageUrl);
  const hasAccount = choice ?? (!invite && presetServerUrl !== undefined);
  if (session) {
    return (
      <div className="card stack">
        <p className="notice" role="alert">
          This device was signed out. Sign in again as {session.user.name} to send any waiting changes.
        </p>
        <SignInForm serverUrl={session.serverUrl} isFixed />
        <SignOutButton label="Clear this device instead" />
      </div>
    );
  }
  return (
    <div className="card stack">
      {hasAccount ? (
        <SignInForm serverUrl={invite?.serverUrl ?? presetServerUrl} />
      ) : (
        <JoinForm initialLink={invite ? pageUrl : ""} />
      )}
      <button type="button" className="quiet" onClick={() => setHasAccount(!hasAccount)}>
        {hasAccount ? "I have an invite link" : "I already have an account"}
      </button>
    </div>
  );
}
