import * as z from "zod";
import {
  changePasswordInput,
  createAccountInput,
  deleteAccountInput,
  renameAccountInput,
  resetInput,
  resetRequestInput,
  resetTokenInput,
  signInInput,
  singleSignOnEndInput,
  singleSignOnInput,
  singleSignOnProofInput,
} from "../account-input.ts";
import {
  account,
  credentials,
  deviceSummary,
  done,
  passwordChanged,
  passwordQuestion,
  resetPreview,
  serverSummary,
  signedIn,
} from "../api.ts";
import type { RouteTable } from "./route-spec.ts";

export const ACCOUNT_ROUTES = {
  "GET /openapi.json": { summary: "Get this API's OpenAPI 3.1 document" },
  "GET /account/export/videos/:videoId/:ticket": {
    summary: "Download a video's original file from a URL in an export",
  },
  "GET /server": { summary: "List the server's features, without signing in", result: serverSummary },
  "POST /password-resets": {
    summary: "Email a password reset link, if the address has an account",
    body: resetRequestInput,
    result: done,
  },
  "POST /password-resets/preview": {
    summary: "Get a reset link's account, and the devices and tokens that using it would revoke",
    body: resetTokenInput,
    result: resetPreview,
  },
  "POST /password-resets/use": {
    summary: "Set a new password, revoke the account's devices and tokens, and sign in",
    body: resetInput,
    result: signedIn,
  },
  "POST /accounts": {
    summary: "Create an account from an invite",
    body: createAccountInput,
    result: signedIn,
  },
  "POST /devices": { summary: "Sign in", body: signInInput, result: signedIn },
  "GET /account/export": { summary: "Export all of the caller's data as JSON" },
  "GET /account/credentials": {
    summary: "List the caller's other devices and their script tokens in every team",
    result: credentials,
  },
  "DELETE /account": {
    summary: "Delete the caller's account. Their videos and links stay with their teams",
    body: deleteAccountInput,
    result: done,
  },
  "GET /account": { summary: "Get the caller's account and teams", result: account },
  "PATCH /account": {
    summary: "Change the caller's name, on their earlier comments and links too",
    body: renameAccountInput,
    result: account,
  },
  "PUT /account/password": {
    summary: "Change the password, sign out other devices and optionally revoke script tokens",
    body: changePasswordInput,
    result: passwordChanged,
  },
  "GET /devices": { summary: "List the caller's devices", result: deviceSummary.array() },
  "DELETE /devices/:deviceId": {
    summary: "Sign a device out. The id `current` means the caller's",
    result: done,
  },
  "POST /sso/start": {
    summary: "Start single sign-on. Keep the secret, and open the URL in a browser",
    body: singleSignOnInput,
    result: z.object({ url: z.string(), secret: z.string() }),
  },
  "GET /sso/callback": { summary: "Receive the identity provider's redirect" },
  "POST /sso/finish": {
    summary: "Finish single sign-on with the secret and the code that the browser received",
    body: singleSignOnEndInput,
    result: signedIn,
  },
  "POST /sso/question": {
    summary: "After a passwordNeeded error, get the account and what clearing its password would revoke",
    body: singleSignOnProofInput,
    result: passwordQuestion,
  },
} satisfies RouteTable;
