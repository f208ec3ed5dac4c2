import type { PasswordStep } from "@reelpass/client/platform.ts";
import { type ReactNode, useEffect, useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { useDevice } from "../workspace/workspace.ts";
import { PasswordStepDialog } from "./password-step-dialog.tsx";

/** How a single sign-on came back: done, waiting for the account's password, or refused. */
export type SignOnOutcome = { step?: PasswordStep; problem?: string };

export function outcomeOf(signingIn: Promise<PasswordStep | undefined>): Promise<SignOnOutcome> {
  return signingIn.then(
    (step) => ({ step }),
    ({ message }: Error) => ({ problem: message }),
  );
}

/** Renders the progress of a single sign-on, if this page was opened to finish one. */
export function signInNotice(signingIn: Promise<PasswordStep | undefined> | undefined): ReactNode {
  return signingIn && <SignInProgress signingIn={outcomeOf(signingIn)} />;
}

export function SignInProgress({ signingIn }: { signingIn: Promise<SignOnOutcome> }) {
  const device = useDevice();
  const [outcome, setOutcome] = useState<SignOnOutcome>();
  useEffect(() => {
    setOutcome(undefined);
    void signingIn.then(setOutcome);
  }, [signingIn]);
  const isSignedIn = Boolean(device?.session?.deviceToken);
  // A refusal or a question is over once the device is signed in, by whichever way, and a sign-out does not bring it back.
  useEffect(() => {
    if (isSignedIn && outcome) {
      Object.assign(outcome, { step: undefined, problem: undefined });
    }
  }, [isSignedIn, outcome]);
  if (!device || isSignedIn) {
    return null;
  }
  if (!outcome) {
    return <progress aria-label="Signing in" />;
  }
  if (outcome.step) {
    return <PasswordStepDialog step={outcome.step} onClose={() => setOutcome({})} />;
  }
  return outcome.problem && <Alert className="notice bad">{outcome.problem}</Alert>;
}
