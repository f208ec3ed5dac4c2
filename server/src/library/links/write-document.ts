import { InputError } from "@reelpass/shared/fields";
import { orderEdits } from "@reelpass/shared/fold";
import type { EditRecord, Entry } from "@reelpass/shared/records";
import { toEntry } from "@reelpass/shared/sharing/plan-change";
import type { PlannedEdit } from "@reelpass/shared/sharing/sharing-state";
import type { TeamDocument } from "@reelpass/shared/team-document";
import type { Clock } from "../../platform/config/clock.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import type { Author } from "../../sync/peer.ts";
import type { Rooms } from "../../sync/rooms.ts";

// HTTP requests write to the team's document exactly as a device would.

export interface DocumentWriter {
  rooms: Rooms;
  now: Clock;
}

/** A new record, or a change to one. */
export type DocumentChange = Entry | Omit<PlannedEdit, "table">;

type TeamAuthor = Author & { teamId: string };

function toEntries(document: TeamDocument, changes: DocumentChange[], now: number): Entry[] {
  return changes.map((change) =>
    "map" in change ? change : toEntry(change, orderEdits(document.editsOf(change.target)), now),
  );
}

/** Commits the changes to the team's document atomically. */
export function writeChanges(
  { rooms, now }: DocumentWriter,
  caller: TeamAuthor,
  changes: DocumentChange[],
): Promise<void> {
  return rooms.of(caller.teamId).write(caller, (document) => toEntries(document, changes, now()));
}

/** Chooses the changes and commits them in one transaction, so that no other write comes in between. */
export async function writePlanned(
  { rooms, now }: DocumentWriter,
  caller: TeamAuthor,
  plan: (change: TeamChange) => Promise<DocumentChange[]>,
): Promise<void> {
  let changes: DocumentChange[] = [];
  let refusal: Error | undefined;
  async function prepare(change: TeamChange): Promise<void> {
    try {
      changes = await plan(change);
    } catch (error) {
      // Thrown from here, a refusal would count as the server's failure and close the team's sockets.
      if (!(error instanceof ApiError || error instanceof InputError)) {
        throw error;
      }
      refusal = error;
    }
  }
  await rooms.of(caller.teamId).write(caller, (document) => toEntries(document, changes, now()), prepare);
  if (refusal) {
    throw refusal;
  }
}

export function writeEdit(
  needs: DocumentWriter,
  member: Member,
  target: string,
  set: EditRecord["set"],
): Promise<void> {
  return writeChanges(needs, member, [{ target, set }]);
}
