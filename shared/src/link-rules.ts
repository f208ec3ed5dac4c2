// A team's rules for links. The server, the device's store and the screens all judge a link with these functions.

import { formatCount } from "./format.ts";
import type { LinkDefaults, LinkPolicy, LinkRules, RuleName } from "./link-policy.ts";
import type { LinkRecord } from "./records.ts";
import { RULE_NAMES } from "./rule-names.ts";
import { DAY, isExpired, MINUTE } from "./time.ts";

/** The policy of a team that has set none. */
export const STANDARD_POLICY: LinkPolicy = {
  defaults: { expiresInDays: 7, allowDownload: false, comments: "on", versions: "latest", preview: false },
  rules: { protection: "none", longestLifeDays: null },
};

/** Allows for the error in a device's estimate of the server's clock. */
const CLOCK_TOLERANCE = 10 * MINUTE;

/** The fields of a link that decide how much access it gives. Only the presence of `password` matters. */
export type LinkTerms = Pick<
  LinkRecord,
  | "expiresAt"
  | "password"
  | "audience"
  | "allowDownload"
  | "downloadNeedsApproval"
  | "allowUploads"
  | "preview"
  | "earlierComments"
>;

/**
 * Lists the rules that a link breaks. Life is counted from `now`, never from a date that a device wrote. A link that
 * has ended gives no access, so it breaks none.
 */
export function findShortfalls(
  { protection, longestLifeDays }: LinkRules,
  link: Pick<LinkTerms, "expiresAt" | "password" | "audience">,
  now: number,
): RuleName[] {
  const isBroken: Record<RuleName, boolean> = {
    password: (protection === "password" || protection === "both") && !link.password,
    audience: (protection === "audience" || protection === "both") && !link.audience,
    passwordOrAudience: protection === "either" && !link.password && !link.audience,
    longestLife:
      longestLifeDays !== null &&
      (link.expiresAt === null || link.expiresAt > now + longestLifeDays * DAY + CLOCK_TOLERANCE),
  };
  return isExpired(link, now) ? [] : RULE_NAMES.filter((rule) => isBroken[rule]);
}

/** Whether an edit gives more access than the link gave. Only such an edit puts an older link under the rules. */
export function widensAccess(before: LinkTerms, after: LinkTerms): boolean {
  const endOf = ({ expiresAt }: LinkTerms) => Math.floor(expiresAt ?? Number.POSITIVE_INFINITY);
  const admitted = new Set(before.audience);
  const wasAdmitted = (entry: string) =>
    admitted.has(entry) || admitted.has(entry.slice(entry.lastIndexOf("@")));
  return Boolean(
    endOf(after) > endOf(before) ||
      (before.password && !after.password) ||
      (before.audience && !after.audience?.every(wasAdmitted)) ||
      (after.allowDownload && !before.allowDownload) ||
      (after.allowDownload && before.downloadNeedsApproval && !after.downloadNeedsApproval) ||
      (after.allowUploads && !before.allowUploads) ||
      (after.preview && !before.preview) ||
      (after.earlierComments && !before.earlierComments),
  );
}

/** Whether an edit sets a field that a rule is about. Only such an edit opens a held link. */
export function setsRuledField(set: Partial<Record<string, unknown>>): boolean {
  return set.expiresAt !== undefined || set.password !== undefined || set.audience !== undefined;
}

/** Lists the rules that forbid an edit. */
export function judgeEdit(
  rules: LinkRules,
  link: LinkTerms & { isHeld: boolean },
  changes: Partial<LinkTerms>,
  now: number,
): RuleName[] {
  const after = { ...link, ...changes };
  const isBound = widensAccess(link, after) || (link.isHeld && setsRuledField(changes));
  return isBound ? findShortfalls(rules, after, now) : [];
}

/** Lists the rules that a team has set. */
export function rulesInForce(rules: LinkRules): RuleName[] {
  return findShortfalls(rules, { expiresAt: null, password: null }, 0);
}

/** Names what the rules ask for, such as "a password and an expiry within 30 days". */
export function describeRules(names: RuleName[], { longestLifeDays }: LinkRules): string {
  const words: Record<RuleName, string> = {
    password: "a password",
    audience: "an audience of named people",
    passwordOrAudience: "a password or an audience of named people",
    longestLife: longestLifeDays
      ? `an expiry within ${formatCount(longestLifeDays, "day")}`
      : "an earlier expiry",
  };
  return new Intl.ListFormat("en").format(names.map((name) => words[name]));
}

export function describeRefusal(names: RuleName[], rules: LinkRules): string {
  return `The team's rules require ${describeRules(names, rules)} for this link.`;
}

/** The options that a new link starts with: the team's defaults, cut to its longest life. */
export function startingOptions({ defaults, rules: { longestLifeDays } }: LinkPolicy): LinkDefaults {
  return longestLifeDays === null
    ? defaults
    : { ...defaults, expiresInDays: Math.min(defaults.expiresInDays ?? longestLifeDays, longestLifeDays) };
}
