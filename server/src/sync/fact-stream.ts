import type { Fact } from "@reelpass/shared/facts";
import type { TeamMember } from "@reelpass/shared/team-members";
import { writeFactsPage } from "@reelpass/shared/wire";
import type { TeamWriter } from "../platform/db/team/change-team.ts";
import type { ServerKeys } from "../platform/passwords/server-keys.ts";
import type { Peer } from "./peer.ts";

const PAGE_SIZE = 2000;
/**
 * The position of a device with no valid cursor. Not zero, which is a valid position in a team that has no
 * facts yet, and must not make a device start over.
 */
const NO_CURSOR = -1;

export interface FactSource extends TeamWriter {
  keys: Pick<ServerKeys, "epoch">;
}

/** Returns a cursor's sequence number, or `NO_CURSOR` if it is malformed or from another epoch. */
export function parseCursor({ keys }: FactSource, cursor: string): number {
  const [epoch, seq] = cursor.split(":");
  return epoch === keys.epoch && /^\d{1,15}$/.test(seq ?? "") ? Number(seq) : NO_CURSOR;
}

/** The one member who may get a fact, if it is not for the whole team. */
const readerOf = (fact: Fact) => (fact.kind === "read" || fact.kind === "news" ? fact.userId : undefined);

async function sendFrom(
  source: FactSource,
  teamId: string,
  peers: Peer[],
  fromSeq: number,
  headSeq: number,
  members: TeamMember[],
): Promise<void> {
  let seq = fromSeq;
  do {
    const rows =
      seq === headSeq
        ? []
        : await source.database.sql
            .selectFrom("facts")
            .select(["seq", "body"])
            .where("teamId", "=", teamId)
            .where("seq", ">", seq)
            .where("seq", "<=", headSeq)
            .orderBy("seq")
            .limit(PAGE_SIZE)
            .execute();
    const isFirst = seq === NO_CURSOR;
    seq = rows[PAGE_SIZE - 1]?.seq ?? headSeq;
    const page = {
      cursor: `${source.keys.epoch}:${seq}`,
      fromStart: isFirst,
      more: seq < headSeq,
      serverTime: source.now(),
    };
    const facts = rows.map((row): Fact => JSON.parse(row.body));
    const readers = new Set(facts.map(readerOf));
    const messages = new Map<string, Uint8Array>();
    for (const peer of peers) {
      const { role, caller } = peer;
      const lacksMembers = peer.members !== members;
      const key = `${role} ${lacksMembers} ${readers.has(caller.userId) ? caller.userId : ""}`;
      const message =
        messages.get(key) ??
        writeFactsPage({
          ...page,
          role,
          members: lacksMembers ? members : undefined,
          facts: facts.filter((fact) => (readerOf(fact) ?? caller.userId) === caller.userId),
        });
      messages.set(key, message);
      peer.send(message);
      peer.factSeq = seq;
      peer.members = members;
    }
  } while (seq < headSeq);
}

/** Brings every peer that asked for facts up to `headSeq`, with one read for those at the same place. */
export async function sendFacts(
  source: FactSource,
  teamId: string,
  peers: Iterable<Peer>,
  headSeq: number,
  members: TeamMember[],
): Promise<void> {
  const bySeq = new Map<number, Peer[]>();
  for (const peer of peers) {
    const isDue = peer.factSeq !== headSeq || peer.needsFactsPage || peer.members !== members;
    if (peer.factSeq !== undefined && isDue) {
      const fromSeq = peer.factSeq > headSeq ? NO_CURSOR : peer.factSeq;
      bySeq.set(fromSeq, [...(bySeq.get(fromSeq) ?? []), peer]);
      peer.needsFactsPage = false;
    }
  }
  for (const [fromSeq, group] of bySeq) {
    await sendFrom(source, teamId, group, fromSeq, headSeq, members);
  }
}
