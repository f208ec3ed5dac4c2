import { type PasswordStep, scoped } from "@reelpass/client/platform.ts";
import {
  finishSingleSignOn,
  type SignOnRequest,
  startSingleSignOn,
} from "@reelpass/client/store/single-sign-on.ts";
import { serverUrl } from "../server-url.ts";

// The tab leaves for the provider, and comes back with a code after its `#`.

const SECRET = scoped("reelpass-sign-on");

export async function singleSignOn(wanted: SignOnRequest): Promise<undefined> {
  const { url, secret } = await startSingleSignOn(wanted, "app");
  sessionStorage.setItem(SECRET, secret);
  location.assign(url);
}

export function resumeSingleSignOn(): Promise<PasswordStep | undefined> | undefined {
  const [, code] = /^#sso\/(\w+)$/.exec(location.hash) ?? [];
  if (!code) {
    return undefined;
  }
  const secret = sessionStorage.getItem(SECRET) ?? "unknown";
  sessionStorage.removeItem(SECRET);
  history.replaceState(null, "", location.pathname);
  return finishSingleSignOn(serverUrl, secret, code);
}
