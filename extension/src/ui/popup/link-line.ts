import type { Link } from "@reelpass/client/store/database.ts";
import { formatCount, isolated } from "@reelpass/shared/format";
import { guardsOf } from "./existing-links.ts";

function formatDay(instant: number, now: number): string {
  const date = new Date(instant);
  const year = date.getFullYear() === new Date(now).getFullYear() ? undefined : "numeric";
  return date.toLocaleDateString(undefined, { year, month: "short", day: "numeric" });
}

/** Describes an open link in one line, such as "Password · 3 views · until Dec 31". */
export function describeLinkBriefly(link: Link, now: number): string {
  const { label, expiresAt } = link.value;
  const guards = guardsOf(link) || "no password";
  return [
    ...(label ? [isolated(label)] : []),
    guards.charAt(0).toUpperCase() + guards.slice(1),
    formatCount(link.facts.views?.viewCount ?? 0, "view"),
    expiresAt === null ? "no end date" : `until ${formatDay(expiresAt, now)}`,
  ].join(" · ");
}
