// Compares this machine's clock with those of the machines that the server works with. No time service is asked.

import { formatDuration } from "@reelpass/shared/format";
import { SECOND } from "@reelpass/shared/time";
import { sql } from "kysely";
import type { Settings } from "../../platform/config/settings.ts";
import type { Database } from "../../platform/db/database.ts";
import { type Finding, failed, ok, skipped } from "./finding.ts";

/** Well within a job's lease, and above the one second to which a `Date` header is rounded. */
const TOLERANCE = 5 * SECOND;

async function timeAt(url: string): Promise<number> {
  const options = { method: "HEAD", redirect: "manual", signal: AbortSignal.timeout(15 * SECOND) } as const;
  const { headers } = await fetch(url, options);
  // A cached response keeps the date at which it was made.
  return Date.parse(headers.get("date") ?? "") + Number(headers.get("age")) * SECOND;
}

async function timeOf(database: Database): Promise<number> {
  const { rows } = await sql<{ seconds: string }>`select extract(epoch from now()) as seconds`.execute(
    database.sql,
  );
  return Number(rows[0]?.seconds) * SECOND;
}

/** Returns how far this clock is ahead of another, beyond what the round trip explains. NaN if it cannot be read. */
async function leadOver(read: () => Promise<number>): Promise<number> {
  const before = Date.now();
  // Another check reports whatever cannot be reached.
  const theirs = await read().catch(() => Number.NaN);
  return Math.min(Math.max(theirs, before), Date.now()) - theirs;
}

export async function checkClock(
  settings: Settings,
  publicUrl: string,
  database?: Database,
): Promise<Finding> {
  const { oidcIssuer, s3Endpoint } = settings;
  const clocks = {
    "the public address": () => timeAt(`${publicUrl}/healthz`),
    ...(database && settings.database && { PostgreSQL: () => timeOf(database) }),
    ...(s3Endpoint && { "the S3 server": () => timeAt(s3Endpoint) }),
    ...(oidcIssuer && { "the sign-in provider": () => timeAt(oidcIssuer) }),
  };
  const agreeing = [];
  for (const [name, read] of Object.entries(clocks)) {
    const lead = await leadOver(read);
    if (Math.abs(lead) > TOLERANCE) {
      return failed(
        `This clock is ${formatDuration(Math.abs(lead) / SECOND)} ${lead > 0 ? "ahead of" : "behind"} that of ${name}. Expiries, jobs and sign-ins depend on it. Turn on time synchronisation (NTP) on both machines.`,
      );
    }
    agreeing.push(...(Number.isNaN(lead) ? [] : [name]));
  }
  const now = `It is ${new Date().toUTCString()} here`;
  return agreeing.length > 0
    ? ok(`${now}, as it is at ${new Intl.ListFormat("en-GB").format(agreeing)}.`)
    : skipped(`${now}. No other clock could be read.`);
}
