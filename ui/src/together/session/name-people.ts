import type { Participant } from "@reelpass/shared/together/messages";
import { sessionWords } from "./session-words.ts";

export interface Person extends Participant {
  name: string;
}

/** Calls a guest whose name is unknown by their number, which is the same for every viewer. */
export function namePeople(participants: Participant[]): Person[] {
  return participants.map((person) => ({
    ...person,
    name: person.name ?? sessionWords().guest(person.guestNumber ?? 1),
  }));
}
