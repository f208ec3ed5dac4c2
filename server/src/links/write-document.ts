// HTTP requests write to the team's document exactly as a device would.

import { newEdit, orderEdits } from "@reelpass/shared/fold";
import type { EditRecord, Entry } from "@reelpass/shared/records";
import type { Member } from "../callers/team-route.ts";
import type { Clock } from "../config/clock.ts";
import type { Rooms } from "../sync/rooms.ts";

export interface DocumentWriter {
  rooms: Rooms;
  now: Clock;
}

export function writeEntry({ rooms }: DocumentWriter, member: Member, entry: Entry): Promise<void> {
  return rooms.of(member.teamId).write(member, () => [entry]);
}

export function writeEdit(
  { rooms, now }: DocumentWriter,
  member: Member,
  target: string,
  set: EditRecord["set"],
): Promise<void> {
  return rooms
    .of(member.teamId)
    .write(member, (document) => [newEdit(target, set, orderEdits(document.editsOf(target)), now())]);
}
