// A guest is a browser on a link with no audience, and an address on a link with one. Proving an address in a
// browser joins the two, so that adding or removing the audience leaves one guest.
//
// Only a right code joins them. A grant does not, since anyone can hand theirs to another person's browser.
// A browser in which several addresses were proven is shared, and stands for none of them.

import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { browserHashOf, provenHashOf } from "./identify.ts";

/** Two guest hashes on one link that have turned out to be one person. */
export interface GuestMerge {
  linkId: string;
  from: string;
  into: string;
}

type GrantHolder = Pick<Tables["grants"], "linkId" | "tokenHash" | "email">;

const provenIn = (sql: Sql, browserHash: Param<string>) =>
  sql.selectFrom("provenBrowsers").select("viewerId").where("browserHash", "=", browserHash);

/**
 * Returns the hash under which a guest's comments, verdicts and visits are stored. A guest is identified by
 * their proven address, or else by their browser's random key or, without one, by their grant.
 */
export async function findGuestHash(sql: Sql, holder: GrantHolder, guestKey: unknown): Promise<string> {
  const { linkId, tokenHash, email } = holder;
  if (email) {
    return provenHashOf(linkId, email);
  }
  const browserHash = browserHashOf(linkId, guestKey);
  return browserHash ? followMerge(sql, browserHash) : hashToken(`${linkId} ${tokenHash}`);
}

/** The viewer who took over from this browser hash, or else the hash itself. */
export async function followMerge(sql: Sql, browserHash: string): Promise<string> {
  const [only, another] = await runPrepared(sql, provenIn, browserHash);
  return only && !another ? only.viewerId : browserHash;
}

/** Records that the viewer proved their address in the browser. Returns whether nobody else has done so there. */
export async function recordProof(
  { sql }: TeamChange,
  browserHash: string,
  viewerId: string,
): Promise<boolean> {
  await sql
    .insertInto("provenBrowsers")
    .values({ browserHash, viewerId })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await runPrepared(sql, provenIn, browserHash)).length === 1;
}
