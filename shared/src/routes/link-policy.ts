import { linkPolicy, linkPolicyChanges, linkShortfall } from "../link-policy.ts";
import type { RouteTable } from "./route-spec.ts";

export const LINK_POLICY_ROUTES = {
  "GET /teams/:teamId/link-policy": {
    summary: "Get the team's defaults and rules for links",
    result: linkPolicy,
  },
  "PATCH /teams/:teamId/link-policy": {
    summary: "Change the team's defaults or rules for links. No existing link opens or closes",
    body: linkPolicyChanges,
    result: linkPolicy,
  },
  "GET /teams/:teamId/link-policy/shortfalls": {
    summary: "List the links that break the team's rules, or that the rules keep closed",
    result: linkShortfall.array(),
  },
} satisfies RouteTable;
