import { formatCount } from "@reelpass/shared/format";
import type { LinkDefaults, LinkPolicy } from "@reelpass/shared/link-policy";
import { describeRules, rulesInForce, startingOptions } from "@reelpass/shared/link-rules";

function describeStart({ expiresInDays, allowDownload, comments }: LinkDefaults): string {
  const life = expiresInDays === null ? "never expires" : `lasts ${formatCount(expiresInDays, "day")}`;
  const commenting = { on: "", readOnly: ", with read-only comments", off: ", with comments off" }[comments];
  return `${life}, ${allowDownload ? "with" : "without"} downloads${commenting}`;
}

/** Returns what a team's new links start with. */
export function linkStartOf(policy: LinkPolicy) {
  const { rules } = policy;
  const options = startingOptions(policy);
  const lacking = rulesInForce(rules).filter((rule) => rule !== "longestLife");
  return {
    options,
    rules,
    /** Completes "a link that…", such as "lasts 7 days, without downloads". */
    summary: describeStart(options),
    /** What the sender must supply, such as "a password". Null if a link can be made in one click. */
    needs: lacking.length > 0 ? describeRules(lacking, rules) : null,
  };
}
