// The schemas of a team's link policy. `link-rules.ts` applies it.

import * as z from "zod";
import { bodyOf, switchField } from "./fields.ts";
import { LIMITS } from "./limits.ts";
import { commentModeField } from "./link-options.ts";
import { RULE_NAMES } from "./rule-names.ts";

const DAYS_RULE = `must be a whole number from 1 to ${LIMITS.expiresInDays}`;
const daysField = z.int(DAYS_RULE).min(1, DAYS_RULE).max(LIMITS.expiresInDays, DAYS_RULE).nullable();

const linkDefaults = bodyOf({
  expiresInDays: daysField.describe("Null never expires"),
  allowDownload: switchField,
  comments: commentModeField,
  versions: z.enum(["latest", "all"], "must be latest or all"),
  preview: switchField,
});

const linkRules = bodyOf({
  protection: z
    .enum(
      ["none", "either", "password", "audience", "both"],
      "must be none, either, password, audience or both",
    )
    .describe("Which of a password and an audience a link needs"),
  longestLifeDays: daysField.describe("How far ahead a link's expiry may be set. Null is no limit"),
});

export const linkPolicy = bodyOf({
  defaults: linkDefaults.describe("What forms and Quick Share start with. The API's defaults do not change"),
  rules: linkRules,
});

export const linkPolicyChanges = bodyOf({
  defaults: linkDefaults.partial().optional(),
  rules: linkRules.partial().optional(),
});

export const ruleNames = z.enum(RULE_NAMES).array();

export const linkShortfall = z.object({
  linkId: z.string(),
  breaks: ruleNames.describe("The rules that the link breaks now"),
  isHeld: z.boolean().describe("Whether the rules keep it closed. A link from before them keeps working"),
});

export type LinkDefaults = z.infer<typeof linkDefaults>;
export type LinkRules = z.infer<typeof linkRules>;
export type LinkPolicy = z.infer<typeof linkPolicy>;
export type LinkPolicyChanges = z.infer<typeof linkPolicyChanges>;
export type LinkShortfall = z.infer<typeof linkShortfall>;
export type RuleName = (typeof RULE_NAMES)[number];
