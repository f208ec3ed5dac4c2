// A copy of the device's choices of what to keep, outside its database. It holds ids, and no titles or bytes.

import { scoped } from "../platform.ts";
import type { KeptChoice } from "./kept-types.ts";

interface KeptNote {
  userId: string;
  choices: KeptChoice[];
}

const key = () => scoped("reelpass-kept");

export function readKeptNote(): KeptNote | undefined {
  try {
    const note = JSON.parse(localStorage.getItem(key()) ?? "null");
    return Array.isArray(note?.choices) ? note : undefined;
  } catch {
    // A worker has no `localStorage`, and a browser may block it. An eviction then goes unexplained.
    return undefined;
  }
}

export function writeKeptNote(note: KeptNote | undefined): void {
  try {
    if (note) {
      localStorage.setItem(key(), JSON.stringify(note));
    } else {
      localStorage.removeItem(key());
    }
  } catch {
    // As above. The choices themselves are in the database.
  }
}
