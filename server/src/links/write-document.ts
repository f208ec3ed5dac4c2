import { newEdit, orderEdits } from "@reelpass/shared/fold";
import type { EditRecord, Entry } from "@reelpass/shared/records";
import type { Member } from "../callers/team-route.ts";
import type { Clock } from "../config/clock.ts";
import type { Author } from "../sync/peer.ts";
import type { Rooms } from "../sync/rooms.ts";

// HTTP requests write to the team's document exactly as a device would.

export interface DocumentWriter {
  rooms: Rooms;
  now: Clock;
}

/** A new record, or a change to one. */
export type DocumentChange = Entry | Omit<EditRecord, "at">;

/** All of them, or none. */
export function writeChanges(
  { rooms, now }: DocumentWriter,
  member: Author & { teamId: string },
  changes: DocumentChange[],
): Promise<void> {
  return rooms
    .of(member.teamId)
    .write(member, (document) =>
      changes.map((change) =>
        "map" in change
          ? change
          : newEdit(change.target, change.set, orderEdits(document.editsOf(change.target)), now()),
      ),
    );
}

export function writeEdit(
  needs: DocumentWriter,
  member: Member,
  target: string,
  set: EditRecord["set"],
): Promise<void> {
  return writeChanges(needs, member, [{ target, set }]);
}
