import {
  changePasswordInput,
  createAccountInput,
  deleteAccountInput,
  resetInput,
  resetRequestInput,
  resetTokenInput,
  signInInput,
} from "@reelpass/shared/account-input";
import {
  account,
  credentials,
  deviceSummary,
  done,
  passwordChanged,
  resetPreview,
  serverSummary,
  signedIn,
} from "@reelpass/shared/api";
import { accountRoute } from "../../platform/http/guards/account-route.ts";
import { addressKey, spendOrRefuse } from "../../platform/http/rate-limits.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE, guardedBy, publicRoute } from "../../platform/http/route.ts";
import { withEvenDelay } from "../../platform/mail/even-delay.ts";
import { requireMail } from "../../platform/mail/outbox.ts";
import type { AccountNeeds } from "./accounts.ts";
import { changePassword, confirmPassword, createAccount, signIn } from "./accounts.ts";
import { listCredentials } from "./credentials.ts";
import { deleteAccount } from "./delete-account.ts";
import { describeAccount, listFeatures } from "./describe-account.ts";
import { listDevices, signOut } from "./devices.ts";
import type { ExportNeeds } from "./export-account.ts";
import { exportAccount, exportedVideoRoute } from "./export-account.ts";
import type { ResetNeeds } from "./password-resets.ts";
import { offerReset, previewReset, resetPassword } from "./password-resets.ts";

export function signInRoute(needs: AccountNeeds) {
  return guardedBy("anyone", async ({ request }) => {
    await spendOrRefuse(
      needs.limiters.signIn,
      addressKey(request.ip),
      "Too many sign-ins from this address.",
    );
    return {};
  });
}

export function accountRoutes(needs: ResetNeeds & ExportNeeds): Route[] {
  return [
    publicRoute({
      method: "GET",
      path: "/server",
      summary: "What the server supports, for a device that is not signed in",
      result: serverSummary,
      handle: async () => ({ features: listFeatures(needs) }),
    }),
    signInRoute(needs)({
      method: "POST",
      path: "/password-resets",
      summary: "Mail a link for choosing a new password, if the address has an account",
      body: resetRequestInput,
      result: done,
      async handle({ body, reply }) {
        requireMail(needs);
        await withEvenDelay(needs.log, offerReset(needs, body.email));
        reply.code(202);
        return DONE;
      },
    }),
    signInRoute(needs)({
      method: "POST",
      path: "/password-resets/preview",
      summary: "Whose reset link this is, and the devices and tokens that using it would end",
      body: resetTokenInput,
      result: resetPreview,
      handle: ({ body }) => previewReset(needs, body.token),
    }),
    signInRoute(needs)({
      method: "POST",
      path: "/password-resets/use",
      summary: "Choose the new password, end the account's devices and tokens, and sign in",
      body: resetInput,
      result: signedIn,
      handle: ({ body }) => resetPassword(needs, body),
    }),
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
      path: "/account/export",
      summary: "All that the server holds on the caller, as JSON",
      handle: ({ caller }) => exportAccount(needs, caller),
    }),
    exportedVideoRoute(needs),
    accountRoute(needs)({
      method: "GET",
      path: "/account/credentials",
      summary: "The caller's other devices, and their tokens for scripts in every team",
      result: credentials,
      handle: ({ caller }) => listCredentials(needs.database.sql, caller.userId, caller.deviceId),
    }),
    accountRoute(needs)({
      method: "DELETE",
      path: "/account",
      summary: "Delete the caller's account. What they made stays with their teams",
      body: deleteAccountInput,
      result: done,
      async handle({ caller, body }) {
        await confirmPassword(needs, caller, body.password);
        await deleteAccount(needs, caller.userId, caller);
        return DONE;
      },
    }),
    accountRoute(needs, { takesScripts: true })({
      method: "GET",
      path: "/account",
      summary: "The caller and their teams",
      result: account,
      handle: ({ caller }) => describeAccount(needs, caller),
    }),
    accountRoute(needs)({
      method: "PUT",
      path: "/account/password",
      summary: "Change the password and sign out the other devices. Tokens for scripts stay, unless asked",
      body: changePasswordInput,
      result: passwordChanged,
      handle: async ({ caller, body }) => ({ ...DONE, ended: await changePassword(needs, caller, body) }),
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
