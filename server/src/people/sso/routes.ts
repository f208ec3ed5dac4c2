import {
  singleSignOnEndInput,
  singleSignOnInput,
  singleSignOnProofInput,
} from "@reelpass/shared/account-input";
import { passwordQuestion, signedIn } from "@reelpass/shared/api";
import { z } from "zod";
import type { Route } from "../../platform/http/route.ts";
import { publicRoute } from "../../platform/http/route.ts";
import { signInRoute } from "../accounts/routes.ts";
import { describeQuestion, finishSignIn } from "./finish-sign-in.ts";
import type { SignInNeeds } from "./sign-ins.ts";
import { hearFromProvider, startSignIn } from "./sign-ins.ts";

export function singleSignOnRoutes(needs: SignInNeeds): Route[] {
  return [
    signInRoute(needs)({
      method: "POST",
      path: "/sso/start",
      summary: "Start a single sign-on: keep the secret, and open the address in a browser",
      body: singleSignOnInput,
      result: z.object({ url: z.string(), secret: z.string() }),
      handle: ({ body }) => startSignIn(needs, body),
    }),
    publicRoute({
      method: "GET",
      path: "/sso/callback",
      summary: "Where the provider sends the browser back to",
      handle: async ({ request, reply }) =>
        reply.redirect(await hearFromProvider(needs, request.url.split("?").slice(1).join("?"))),
    }),
    signInRoute(needs)({
      method: "POST",
      path: "/sso/finish",
      summary: "Sign in with that secret, and the code that the browser was given",
      body: singleSignOnEndInput,
      result: signedIn,
      handle: ({ body }) => finishSignIn(needs, body),
    }),
    signInRoute(needs)({
      method: "POST",
      path: "/sso/question",
      summary: "After a passwordNeeded error: whose password it is, and what clearing it would end",
      body: singleSignOnProofInput,
      result: passwordQuestion,
      handle: ({ body }) => describeQuestion(needs, body),
    }),
  ];
}
