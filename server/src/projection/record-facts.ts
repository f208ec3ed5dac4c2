import { ID_PATTERN } from "@reelpass/shared/ids";
import type { Caller } from "../accounts/devices.ts";
import type { TeamChange } from "../teams/change-team.ts";

/** A record's id, and whose write touched it. */
export type Authored = [id: string, author: Caller];

type Kind = "video" | "link";

interface Standing {
  id: string;
  creatorId: string;
  problem: string | null;
  removed: number;
}

/** Tells the team of a record that gets no row, and so can never open. */
export function publishRefusal(
  change: TeamChange,
  kind: Kind,
  [id, author]: Authored,
  problem: string,
): void {
  change.publish({ kind, id, creatorId: author.userId, creatorName: author.name, problem, removed: false });
}

export function wellFormed(change: TeamChange, kind: Kind, authors: Map<string, Caller>): Authored[] {
  return [...authors].filter((record) => {
    const isWellFormed = ID_PATTERN.test(record[0]);
    if (!isWellFormed && /^[ -~]{1,100}$/.test(record[0])) {
      publishRefusal(change, kind, record, "Its id is malformed");
    }
    return isWellFormed;
  });
}

/** Tells the team if the record is new, or has opened or closed. Gives whether it has. */
export function publishStanding(
  change: TeamChange,
  kind: Kind,
  author: Caller,
  before: (Standing & { creatorName: string }) | undefined,
  { id, creatorId, problem, removed }: Standing,
): boolean {
  const hasChanged = before?.problem !== problem || before.removed !== removed;
  if (hasChanged) {
    const creatorName = before?.creatorName ?? author.name;
    change.publish({ kind, id, creatorId, creatorName, problem, removed: removed === 1 });
  }
  return hasChanged;
}
