import type { Participant } from "@reelpass/shared/together/messages";
import { sessionWords } from "./session-words.ts";

export interface Person extends Participant {
  name: string;
}

/** Numbers the guests who gave no name. `numbers` holds those given so far, so that nobody's changes when another leaves. */
export function namePeople(participants: Participant[], numbers: Map<string, number>): Person[] {
  return participants.map((person) => {
    if (person.name) {
      return { ...person, name: person.name };
    }
    const number = numbers.get(person.id) ?? numbers.size + 1;
    numbers.set(person.id, number);
    return { ...person, name: sessionWords().guest(number) };
  });
}
