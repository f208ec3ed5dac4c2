import type { LinkPolicy } from "@reelpass/shared/link-policy";
import { STANDARD_POLICY } from "@reelpass/shared/link-rules";
import type { Sql } from "../tables.ts";
import { readFact } from "./read-fact.ts";

/** Reads a team's link policy. It is stored only as a fact, so the server and its devices read the same row. */
export async function readLinkPolicy(sql: Sql, teamId: string): Promise<LinkPolicy> {
  const { defaults, rules } = (await readFact(sql, teamId, "linkPolicy", teamId)) ?? STANDARD_POLICY;
  return { defaults, rules };
}
