import type { Fact } from "@reelpass/shared/facts";
import type { TeamMember } from "@reelpass/shared/team-members";
import { writeFactsPage } from "@reelpass/shared/wire";
import type { TeamWriter } from "../platform/db/team/change-team.ts";
import type { ServerKeys } from "../platform/passwords/server-keys.ts";
import type { Peer } from "./peer.ts";

const PAGE_SIZE = 2000;
/** A page ends early once it has this many characters. Cut maps are large, and a device keeps only whole pages. */
const PAGE_LENGTH = 1_000_000;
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

/** Reads the facts after `fromSeq` in pages, each with the position that it reaches. There is always one page. */
async function* readPages({ database }: FactSource, teamId: string, fromSeq: number, headSeq: number) {
  let seq = fromSeq;
  do {
    const rows =
      seq === headSeq
        ? []
        : await database.sql
            .selectFrom("facts")
            .select(["seq", "body"])
            .where("teamId", "=", teamId)
            .where("seq", ">", seq)
            .where("seq", "<=", headSeq)
            .orderBy("seq")
            .limit(PAGE_SIZE)
            .execute();
    let [start, length] = [0, 0];
    for (const [index, row] of rows.entries()) {
      length += row.body.length;
      if (length >= PAGE_LENGTH && index < rows.length - 1) {
        yield { rows: rows.slice(start, index + 1), seq: row.seq };
        [start, length] = [index + 1, 0];
      }
    }
    seq = rows[PAGE_SIZE - 1]?.seq ?? headSeq;
    yield { rows: rows.slice(start), seq };
  } while (seq < headSeq);
}

async function sendFrom(
  source: FactSource,
  teamId: string,
  peers: Peer[],
  fromSeq: number,
  headSeq: number,
  members: TeamMember[],
): Promise<void> {
  let fromStart = fromSeq === NO_CURSOR;
  for await (const { rows, seq } of readPages(source, teamId, fromSeq, headSeq)) {
    const page = {
      cursor: `${source.keys.epoch}:${seq}`,
      fromStart,
      more: seq < headSeq,
      serverTime: source.now(),
    };
    fromStart = false;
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
  }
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
