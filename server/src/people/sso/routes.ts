import { publicRoute, type Route } from "../../platform/http/route.ts";
import { signInRoute } from "../accounts/routes.ts";
import { describePasswordPrompt, finishSignIn } from "./finish-sign-in.ts";
import { handleCallback, type SignInNeeds, startSignIn } from "./sign-ins.ts";

export function singleSignOnRoutes(needs: SignInNeeds): Route[] {
  return [
    signInRoute(needs)("POST /sso/start", ({ body }) => startSignIn(needs, body)),
    publicRoute("GET /sso/callback", async ({ request, reply }) =>
      reply.redirect(await handleCallback(needs, request.url.split("?").slice(1).join("?"))),
    ),
    signInRoute(needs)("POST /sso/finish", ({ body }) => finishSignIn(needs, body)),
    signInRoute(needs)("POST /sso/question", ({ body }) => describePasswordPrompt(needs, body)),
  ];
}
