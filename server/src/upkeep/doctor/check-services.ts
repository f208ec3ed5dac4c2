// Checks the mail server and the sign-in provider.

import { createProvider, isClientRefused } from "../../people/sso/provider.ts";
import { callbackUrl } from "../../people/sso/sign-ins.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { explainMailFailure } from "../../platform/mail/explain-failure.ts";
import { openMailer } from "../../platform/mail/mailer.ts";
import { causeOf, type Finding, failed, ok, skipped } from "./finding.ts";

export async function checkMail(settings: Settings): Promise<Finding> {
  const mailer = await openMailer(settings);
  if (!mailer) {
    return skipped("Not set up. Codes, digests and password resets need --smtp-url and --mail-from.");
  }
  return mailer.verify().then(
    () => ok("The mail server lets this server in. reelpass test-mail tries a whole message."),
    (error) => failed(explainMailFailure(error)),
  );
}

function explainProviderFailure(error: Error): string {
  if (isClientRefused(error)) {
    return "The provider refuses this client. Check --oidc-client-id and --oidc-client-secret, and that the secret has not expired.";
  }
  const { attribute, body } = (error.cause ?? {}) as { attribute?: string; body?: { issuer?: string } };
  return attribute === "issuer"
    ? `The provider calls itself ${body?.issuer}. Set --oidc-issuer to exactly that.`
    : `The provider cannot be used (${causeOf(error)}). Check --oidc-issuer, and that this machine can reach it.`;
}

export async function checkProvider(settings: Settings, publicUrl: string): Promise<Finding> {
  const provider = createProvider(settings);
  if (!provider) {
    return skipped("Not set up. Single sign-on needs --oidc-issuer and --oidc-client-id.");
  }
  const redirectUrl = callbackUrl({ publicUrl: () => publicUrl });
  return provider.tryCredentials(redirectUrl).then(
    () =>
      ok(`The provider answers, and does not refuse this client. Its redirect URI must be ${redirectUrl}`),
    (error) => failed(explainProviderFailure(error)),
  );
}
