import { accountRoute } from "../../platform/http/guards/account-route.ts";
import { addressKey, consumeOrThrow } from "../../platform/http/rate-limits.ts";
import { DONE, guardedBy, publicRoute, type Route } from "../../platform/http/route.ts";
import { withFixedDelay } from "../../platform/mail/fixed-delay.ts";
import { mayRequestMail, requireMail, tooMuchMail } from "../../platform/mail/outbox.ts";
import { type AccountNeeds, changePassword, confirmPassword, createAccount, signIn } from "./accounts.ts";
import { listCredentials } from "./credentials.ts";
import { deleteAccount } from "./delete-account.ts";
import { describeAccount, listFeatures } from "./describe-account.ts";
import { listDevices, signOut } from "./devices.ts";
import { type ExportNeeds, exportAccount, exportedVideoRoute } from "./export-account.ts";
import { previewReset, type ResetNeeds, resetPassword, sendResetLink } from "./password-resets.ts";
import { renameAccount } from "./rename-account.ts";

export function signInRoute(needs: AccountNeeds) {
  return guardedBy("anyone", async ({ request }) => {
    await consumeOrThrow(
      needs.limiters.signIn,
      addressKey(request.ip),
      "Too many sign-ins from this address.",
    );
    return {};
  });
}

export function accountRoutes(needs: ResetNeeds & ExportNeeds): Route[] {
  return [
    publicRoute("GET /server", async () => ({ features: listFeatures(needs) })),
    signInRoute(needs)("POST /password-resets", async ({ body, request, reply }) => {
      requireMail(needs);
      if (!(await mayRequestMail(needs, request.ip))) {
        throw tooMuchMail();
      }
      await withFixedDelay(needs.log, sendResetLink(needs, body.email));
      reply.code(202);
    }),
    signInRoute(needs)("POST /password-resets/preview", ({ body }) => previewReset(needs, body.token)),
    signInRoute(needs)("POST /password-resets/use", ({ body }) => resetPassword(needs, body)),
    signInRoute(needs)("POST /accounts", ({ body }) => createAccount(needs, body)),
    signInRoute(needs)("POST /devices", ({ body }) => signIn(needs, body)),
    accountRoute(needs)("GET /account/export", ({ caller }) => exportAccount(needs, caller)),
    exportedVideoRoute(needs),
    accountRoute(needs)("GET /account/credentials", ({ caller }) =>
      listCredentials(needs.database.sql, caller.userId, caller.deviceId),
    ),
    accountRoute(needs)("DELETE /account", async ({ caller, body }) => {
      await confirmPassword(needs, caller, body.password);
      await deleteAccount(needs, caller.userId, caller);
    }),
    accountRoute(needs, { takesScripts: true })("GET /account", ({ caller }) =>
      describeAccount(needs, caller),
    ),
    accountRoute(needs)("PATCH /account", async ({ caller, body }) => {
      await consumeOrThrow(needs.limiters.renames, caller.userId, "Your name has been changed too often.");
      await renameAccount(needs, caller.userId, body.name);
      return describeAccount(needs, caller);
    }),
    accountRoute(needs)("PUT /account/password", async ({ caller, body }) => ({
      ...DONE,
      ended: await changePassword(needs, caller, body),
    })),
    accountRoute(needs)("GET /devices", ({ caller }) => listDevices(needs, caller)),
    accountRoute(needs)("DELETE /devices/:deviceId", ({ caller, deviceId }) =>
      signOut(needs, caller, deviceId),
    ),
  ];
}
