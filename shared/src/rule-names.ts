// Apart from link-policy.ts, so that a link can be judged without loading zod.

export const RULE_NAMES = ["password", "audience", "passwordOrAudience", "longestLife"] as const;
