import type { Folded } from "@reelpass/shared/fold";
import { ID_PATTERN } from "@reelpass/shared/ids";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import type { Author } from "../../sync/peer.ts";

export type ProjectionKeys = Pick<ServerKeys, "openHash" | "restoredAt">;

/** A record's id, and whose write touched it. */
export type Authored = [id: string, author: Author];

type Kind = "video" | "link" | "collection";

interface RecordState {
  id: string;
  creatorId: string;
  problem: string | null;
  removed: number;
  purgeAt?: number | null;
  closedBy?: string | null;
  heldFor?: string | null;
}

/** Tells the team of a record that gets no row, and so can never open. */
function publishRefusal(change: TeamChange, kind: Kind, [id, author]: Authored, problem: string): void {
  change.publish({ kind, id, creatorId: author.userId, creatorName: author.name, problem, removed: false });
}

export function wellFormed(change: TeamChange, kind: Kind, authors: Map<string, Author>): Authored[] {
  return [...authors].filter((record) => {
    const isWellFormed = ID_PATTERN.test(record[0]);
    if (!isWellFormed && /^[ -~]{1,100}$/.test(record[0])) {
      publishRefusal(change, kind, record, "Its id is malformed");
    }
    return isWellFormed;
  });
}

/**
 * Publishes a fact if the record is new, has opened or closed, or has entered or left the trash. Returns
 * whether it did.
 */
export function publishIfChanged(
  change: TeamChange,
  kind: Kind,
  author: Author,
  before: (RecordState & { creatorName: string }) | undefined,
  { id, creatorId, problem, removed, purgeAt, closedBy, heldFor }: RecordState,
): boolean {
  const hasChanged =
    before?.problem !== problem ||
    before.removed !== removed ||
    before.purgeAt !== purgeAt ||
    before.heldFor !== heldFor;
  if (hasChanged) {
    const creatorName = before?.creatorName ?? author.name;
    change.publish({
      kind,
      id,
      creatorId,
      creatorName,
      problem,
      removed: removed === 1,
      purgeAt: purgeAt ?? undefined,
      heldFor: heldFor ? JSON.parse(heldFor) : undefined,
      isClosed: closedBy ? true : undefined,
    });
  }
  return hasChanged;
}

/** The ids of the team's rows that were already removed when this write touched their records. */
export function removedEarlier(
  { teamId }: TeamChange,
  stored: Iterable<{ id: string; teamId: string; removed: number }>,
): string[] {
  return [...stored].filter((row) => row.removed && row.teamId === teamId).map((row) => row.id);
}

/**
 * The records that may still change, each with its stored row and the columns that no client decides.
 * One whose id is another team's is refused, and a removed one stays as it is.
 */
export function* changeable<Row extends RecordState & { teamId: string; createdAt: number }>(
  change: TeamChange,
  kind: Kind,
  records: Authored[],
  stored: Map<string, Row>,
) {
  const { teamId, now } = change;
  for (const [id, author] of records) {
    const before = stored.get(id);
    if (before && before.teamId !== teamId) {
      publishRefusal(change, kind, [id, author], "Its id is already in use");
    } else if (!before?.removed) {
      const owned = {
        id,
        teamId,
        creatorId: before?.creatorId ?? author.userId,
        createdAt: before?.createdAt ?? now,
      };
      yield { id, author, before, owned };
    }
  }
}

export function stateColumns(folded: Folded<unknown>): Pick<RecordState, "problem" | "removed"> {
  return {
    problem: folded.state === "broken" ? folded.problem : null,
    removed: Number(folded.state === "removed"),
  };
}
