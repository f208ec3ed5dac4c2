import { platform } from "@reelpass/client/platform.ts";
import type { ReactNode } from "react";
import { useEffect, useState } from "react";
import { useAction } from "../use-action.tsx";
import { toServerUrl } from "./server-address.ts";

export function SingleSignOnButton({ address, invite }: { address: string; invite?: string }) {
  const { run, isBusy, error } = useAction();
  return (
    <>
      <button
        type="button"
        disabled={isBusy}
        onClick={() => run(async () => platform().singleSignOn({ serverUrl: toServerUrl(address), invite }))}
      >
        Use single sign-on
      </button>
      {error}
    </>
  );
}

/** What to show of a single sign-on that this page was opened to finish, if it was. */
export function signInNotice(signingIn: Promise<void> | undefined): ReactNode {
  const outcome = signingIn?.then(
    () => null,
    ({ message }: Error) => message,
  );
  return outcome && <SignInProgress outcome={outcome} />;
}

function SignInProgress({ outcome }: { outcome: Promise<string | null> }) {
  const [problem, setProblem] = useState<string | null>();
  useEffect(() => void outcome.then(setProblem), [outcome]);
  if (problem === undefined) {
    return <progress aria-label="Signing in" />;
  }
  return (
    problem && (
      <p className="notice bad" role="alert">
        {problem}
      </p>
    )
  );
}
