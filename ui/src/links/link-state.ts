import type { Link } from "@reelpass/client/store/database.ts";
import type { LinkRules } from "@reelpass/shared/link-policy";
import { describeRules, findShortfalls } from "@reelpass/shared/link-rules";
import { DAY, isExpired } from "@reelpass/shared/time";

export const EXPIRING_SOON = 3 * DAY;

/** Whether the link closed with its video or collection, and has not been reopened. */
export function isClosed({ value }: Link): boolean {
  return Boolean(value.closedBy);
}

export function problemOf({ facts, problem }: Link): string | null {
  return (facts.link?.isClosed ? null : facts.link?.problem) ?? problem;
}

/** Whether the server keeps the link closed because it broke the team's rules. `problemOf` says which. */
export function isHeld({ facts }: Link): boolean {
  return Boolean(facts.link?.heldFor);
}

const FIXES = {
  password: "Add a password",
  audience: "Name its audience",
  passwordOrAudience: "Protect link",
  longestLife: "Shorten link",
};

/** Explains why the team's rules keep a link closed, or will once it syncs, and names the action that opens it. */
export function describeHold(
  link: Link,
  rules: LinkRules,
  now: number,
): { reason: string; fix: string } | undefined {
  if (!(isHeld(link) || isNotLive(link)) || isClosed(link) || isExpired(link.value, now)) {
    return undefined;
  }
  const broken = findShortfalls(rules, link.value, now);
  if (broken[0]) {
    return {
      reason: `Nobody can open this link yet: your team requires ${describeRules(broken, rules)}. Its address will stay the same.`,
      fix: FIXES[broken[0]],
    };
  }
  return link.waiting.length > 0
    ? undefined
    : {
        reason: "This link broke your team's rules, and meets them now. It stays closed until you open it.",
        fix: "Open link…",
      };
}

export function isLocked({ facts }: Link, now: number): boolean {
  return (facts.lock?.lockedUntil ?? 0) > now;
}

export function isNotLive({ waiting }: Link): boolean {
  return waiting.includes("creation");
}

/** Whether a recipient can open it now, as far as this device knows. */
export function isActive(link: Link, now: number): boolean {
  return !isExpired(link.value, now) && !problemOf(link) && !isClosed(link) && !isNotLive(link);
}

export function describeState(link: Link, now: number): string {
  if (problemOf(link) || isClosed(link)) {
    return "closed";
  }
  if (isNotLive(link)) {
    return "not yet live";
  }
  if (isExpired(link.value, now)) {
    return "expired";
  }
  return isLocked(link, now) ? "locked" : "active";
}

/** Describes a local change to a link that the server does not enforce yet. */
export function describeWaiting({ waiting }: Link, waitsFor: string | undefined): string | undefined {
  const until = `until ${waitsFor ?? "this syncs"}`;
  if (waiting.includes("removal")) {
    return `Deletion not in force yet: the link works ${until}`;
  }
  if (waiting.includes("creation")) {
    return waitsFor ? `Not live yet. Goes live when ${waitsFor}` : "Going live…";
  }
  if (waiting.includes("password")) {
    return `New password not in force ${until}`;
  }
  return waiting.includes("edit") ? `Change not in force ${until}` : undefined;
}

export function nameOfLink({ value: { label, token } }: Link): string {
  return label || `Link ${token.slice(0, 6)}`;
}
