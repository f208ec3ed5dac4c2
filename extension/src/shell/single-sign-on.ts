import type { PasswordStep } from "@reelpass/client/platform.ts";
import {
  finishSingleSignOn,
  type SignOnRequest,
  startSingleSignOn,
} from "@reelpass/client/store/single-sign-on.ts";
import { browser } from "wxt/browser";

/** Runs a single sign-on. The provider's window would close the popup, so the popup hands over to the library. */
export async function singleSignOn(wanted: SignOnRequest): Promise<PasswordStep | undefined> {
  if (location.pathname === "/popup.html") {
    await browser.tabs.create({
      url: `${browser.runtime.getURL("/library.html")}?${new URLSearchParams({ signOn: JSON.stringify(wanted) })}`,
    });
    return undefined;
  }
  const { url, secret } = await startSingleSignOn(wanted, browser.identity.getRedirectURL());
  const answered = await browser.identity
    .launchWebAuthFlow({ url, interactive: true })
    .catch((error: Error) => {
      throw new Error(`The sign-in was not finished. ${error.message}`);
    });
  return finishSingleSignOn(
    wanted.serverUrl,
    secret,
    new URL(answered ?? url).searchParams.get("code") ?? "",
  );
}

/** Starts the single sign-on that the popup handed over, if there is one. */
export function resumeSingleSignOn(): Promise<PasswordStep | undefined> | undefined {
  const wanted = new URLSearchParams(location.search).get("signOn");
  if (!wanted) {
    return undefined;
  }
  history.replaceState(null, "", location.pathname);
  return singleSignOn(JSON.parse(wanted));
}
