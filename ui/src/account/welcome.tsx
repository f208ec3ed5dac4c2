import { wasEvicted } from "@reelpass/client/kept/eviction.ts";
import { platform } from "@reelpass/client/platform.ts";
import type { Session } from "@reelpass/client/store/database.ts";
import { openSession, retryDisabledToken } from "@reelpass/client/store/session.ts";
import { forgetUnfinishedSignOn, readUnfinishedSignOn } from "@reelpass/client/store/single-sign-on.ts";
import { joinUrl, parseJoinUrl } from "@reelpass/shared/paths";
import { SECOND } from "@reelpass/shared/time";
import { REFUSALS } from "@reelpass/shared/wire";
import { useEffect, useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { Button } from "../kit/button.tsx";
import { Field, PasswordField } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { readInvite, requireInvite, useInvitePreview } from "./invites.ts";
import { ForgotPassword } from "./password-reset.tsx";
import { toServerUrl, useServerFeatures } from "./server-address.ts";
import { SignOutButton } from "./sign-out-button.tsx";
import { outcomeOf, SignInProgress, type SignOnOutcome } from "./single-sign-on.tsx";

interface FormProps {
  /** The invite link, or whatever has been typed for one. */
  link: string;
  onSingleSignOn(address: string, invite?: string): void;
}

function JoinForm({ link, setLink, onSingleSignOn }: FormProps & { setLink(link: string): void }) {
  const { preview, error: refusal } = useInvitePreview(link);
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
    forgetUnfinishedSignOn();
  });
  return (
    <form className="stack" onSubmit={join}>
      <h1>
        {preview?.teamName === null ? "Set up your first team" : `Join ${preview?.teamName ?? "your team"}`}
      </h1>
      <Field label="Invite link" value={link} onChange={({ target }) => setLink(target.value)} required />
      {refusal && <p className="error">{refusal.message}</p>}
      {offered && features.includes("sso") && (
        <Button onClick={() => onSingleSignOn(offered.serverUrl, offered.invite)}>Use single sign-on</Button>
      )}
      {preview?.teamName === null && <Field label="Team name (optional)" name="teamName" />}
      <Field label="Your name" name="name" autoComplete="name" required />
      <Field label="Email" name="email" type="email" autoComplete="email" required />
      <PasswordField label="Password (8 characters or more)" isNew />
      {error}
      <Button type="submit" className="primary" disabled={isBusy}>
        {isBusy ? "Joining…" : "Join"}
      </Button>
    </form>
  );
}

function SignInForm({
  link,
  onSingleSignOn,
  serverUrl,
  isFixed,
}: FormProps & { serverUrl?: string; isFixed?: boolean }) {
  const { onSubmit, isBusy, error } = useAction();
  const [typed, setTyped] = useState<string>();
  const address = platform().serverUrl ?? typed ?? serverUrl;
  const features = useServerFeatures(address);
  const { preview } = useInvitePreview(link);
  // An invite is a secret, so it goes to no other server than its own.
  const offered = readInvite(link);
  const invite = offered?.serverUrl === address ? offered?.invite : undefined;
  const signIn = onSubmit(async (field) => {
    const target = platform().serverUrl ?? toServerUrl(field("server"));
    await openSession(target, "/devices", {
      email: field("email"),
      password: field("password"),
      invite: target === offered?.serverUrl ? offered.invite : undefined,
    });
    forgetUnfinishedSignOn();
  });
  return (
    <form className="stack" onSubmit={signIn}>
      <h1>Sign in{invite && preview?.teamName && ` to join ${preview.teamName}`}</h1>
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
      {address && features.includes("sso") && (
        <Button onClick={() => onSingleSignOn(address, invite)}>Use single sign-on</Button>
      )}
      <Field label="Email" name="email" type="email" autoComplete="email" required />
      <PasswordField label="Password" />
      {error}
      <Button type="submit" className="primary" disabled={isBusy}>
        {isBusy ? "Signing in…" : "Sign in"}
      </Button>
      {address && features.includes("mail") && <ForgotPassword address={address} />}
    </form>
  );
}

interface WelcomeProps {
  session: Session | undefined;
  /** The current page's URL, which fills in the form if it is an invite link. */
  pageUrl?: string;
  presetServerUrl?: string;
}

function DisabledAccount({ session }: { session: Session }) {
  useEffect(() => {
    const timer = setInterval(retryDisabledToken, 5 * SECOND);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="card stack">
      <h1 dir="auto">{session.user.name}</h1>
      <Alert className="notice bad">
        {REFUSALS.accountDisabled.reason} This device keeps any waiting changes, and carries on by itself once
        the account is enabled.
      </Alert>
      <SignOutButton label="Clear this device instead" />
    </div>
  );
}

/** The join and sign-in screen. A device that knows its server, and has no invite, starts at signing in. */
export function Welcome({ session, pageUrl = "", presetServerUrl = platform().serverUrl }: WelcomeProps) {
  const [unfinished] = useState(readUnfinishedSignOn);
  const [typedLink, setLink] = useState<string>();
  const [choice, setHasAccount] = useState<boolean>();
  const [signingIn, setSigningIn] = useState<Promise<SignOnOutcome>>();
  const keptLink = unfinished?.invite ? joinUrl(unfinished.serverUrl, unfinished.invite) : "";
  const givenLink = parseJoinUrl(pageUrl) ? pageUrl : keptLink;
  const link = typedLink ?? givenLink;
  const knownServerUrl = unfinished?.serverUrl ?? presetServerUrl;
  const hasAccount = choice ?? (!givenLink && knownServerUrl !== undefined);

  function onSingleSignOn(address: string, invite?: string): void {
    const start = async () => platform().singleSignOn({ serverUrl: toServerUrl(address), invite });
    setSigningIn(outcomeOf(start()));
  }

  if (session?.disabledToken) {
    return <DisabledAccount session={session} />;
  }
  const form = { link, onSingleSignOn };
  return (
    <div className="card stack">
      {signingIn && <SignInProgress signingIn={signingIn} />}
      {session ? (
        <>
          <Alert>
            This device was signed out. Sign in again as {session.user.name} to send any waiting changes. If
            that account was deleted, clear this device.
          </Alert>
          <SignInForm {...form} serverUrl={session.serverUrl} isFixed />
          <SignOutButton label="Clear this device instead" />
        </>
      ) : (
        <>
          {wasEvicted() && (
            <Alert>
              The browser cleared this site's storage, with the videos kept offline. Sign in to download them
              again.
            </Alert>
          )}
          {hasAccount ? (
            <SignInForm {...form} serverUrl={parseJoinUrl(link)?.serverUrl ?? knownServerUrl} />
          ) : (
            <JoinForm {...form} setLink={setLink} />
          )}
          <Button className="quiet" onClick={() => setHasAccount(!hasAccount)}>
            {hasAccount ? "I have an invite link" : "I already have an account"}
          </Button>
        </>
      )}
    </div>
  );
}
