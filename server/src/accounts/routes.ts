import { changePasswordInput, createAccountInput, signInInput } from "@reelpass/shared/account-input";
import { account, deviceSummary, done, signedIn } from "@reelpass/shared/api";
import { addressKey, spendOrRefuse } from "../access/limiters.ts";
import { DONE, guardedBy } from "../http/route.ts";
import { changePassword, createAccount, describeAccount, signIn } from "./accounts.ts";
import { accountRoute, listDevices, signOut } from "./devices.ts";

const signInRoute = guardedBy("anyone", async ({ services, request }) => {
  await spendOrRefuse(
    services.limiters.signIn,
    addressKey(request.ip),
    "Too many sign-ins from this address.",
  );
  return {};
});

export const accountRoutes = [
  signInRoute({
    method: "POST",
    path: "/accounts",
    summary: "Make an account from an invite",
    body: createAccountInput,
    result: signedIn,
    handle: ({ services, body }) => createAccount(services, body),
  }),
  signInRoute({
    method: "POST",
    path: "/devices",
    summary: "Sign in",
    body: signInInput,
    result: signedIn,
    handle: ({ services, body }) => signIn(services, body),
  }),
  accountRoute({
    method: "GET",
    path: "/account",
    summary: "The caller and their teams",
    result: account,
    handle: ({ services, caller }) => describeAccount(services, { id: caller.userId, name: caller.name }),
  }),
  accountRoute({
    method: "PUT",
    path: "/account/password",
    summary: "Change the password and sign out the other devices",
    body: changePasswordInput,
    result: done,
    async handle({ services, caller, body }) {
      await changePassword(services, caller, body.currentPassword, body.newPassword);
      return DONE;
    },
  }),
  accountRoute({
    method: "GET",
    path: "/devices",
    summary: "The caller's devices",
    result: deviceSummary.array(),
    handle: ({ services, caller }) => listDevices(services, caller),
  }),
  accountRoute({
    method: "DELETE",
    path: "/devices/:deviceId",
    summary: "Sign a device out; `current` is the calling one",
    result: done,
    async handle({ services, caller, param }) {
      await signOut(services, caller, param("deviceId"));
      return DONE;
    },
  }),
];
