import { changePasswordInput, createAccountInput, signInInput } from "@reelpass/shared/account-input";
import { account, deviceSummary, done, signedIn } from "@reelpass/shared/api";
import { accountRoute } from "../callers/account-route.ts";
import { addressKey, spendOrRefuse } from "../http/rate-limits.ts";
import type { Route } from "../http/route.ts";
import { DONE, guardedBy } from "../http/route.ts";
import type { AccountNeeds } from "./accounts.ts";
import { changePassword, createAccount, describeAccount, signIn } from "./accounts.ts";
import { listDevices, signOut } from "./devices.ts";

function signInRoute(needs: AccountNeeds) {
  return guardedBy("anyone", async ({ request }) => {
    await spendOrRefuse(
      needs.limiters.signIn,
      addressKey(request.ip),
      "Too many sign-ins from this address.",
    );
    return {};
  });
}

export function accountRoutes(needs: AccountNeeds): Route[] {
  return [
    signInRoute(needs)({
      method: "POST",
      path: "/accounts",
      summary: "Make an account from an invite",
      body: createAccountInput,
      result: signedIn,
      handle: ({ body }) => createAccount(needs, body),
    }),
    signInRoute(needs)({
      method: "POST",
      path: "/devices",
      summary: "Sign in",
      body: signInInput,
      result: signedIn,
      handle: ({ body }) => signIn(needs, body),
    }),
    accountRoute(needs)({
      method: "GET",
      path: "/account",
      summary: "The caller and their teams",
      result: account,
      handle: ({ caller }) => describeAccount(needs, { id: caller.userId, name: caller.name }),
    }),
    accountRoute(needs)({
      method: "PUT",
      path: "/account/password",
      summary: "Change the password and sign out the other devices",
      body: changePasswordInput,
      result: done,
      async handle({ caller, body }) {
        await changePassword(needs, caller, body.currentPassword, body.newPassword);
        return DONE;
      },
    }),
    accountRoute(needs)({
      method: "GET",
      path: "/devices",
      summary: "The caller's devices",
      result: deviceSummary.array(),
      handle: ({ caller }) => listDevices(needs, caller),
    }),
    accountRoute(needs)({
      method: "DELETE",
      path: "/devices/:deviceId",
      summary: "Sign a device out; `current` is the calling one",
      result: done,
      async handle({ caller, param }) {
        await signOut(needs, caller, param("deviceId"));
        return DONE;
      },
    }),
  ];
}
