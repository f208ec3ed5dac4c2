// A browser that is short of room may clear a site's whole database, with the session. Chromium and Firefox leave
// `localStorage` alone when they do, so a note of the choices there can explain the loss and restore them.

import { liveQuery } from "dexie";
import { db } from "../store/database.ts";
import { readKeptNote, writeKeptNote } from "../store/kept-note.ts";
import { noticeOnce } from "../store/make-room.ts";
import { readSession } from "../store/session.ts";

const NOTICE =
  "The browser cleared this site's storage. The videos that you kept offline are being downloaded again.";

/** Whether the browser cleared the device while it kept videos. Ask only while nobody is signed in. */
export function wasEvicted(): boolean {
  return readKeptNote() !== undefined;
}

/** Restores the choices of a note that an earlier database left, if they are this account's. Then renews the note. */
function settleNote(): Promise<void> {
  return db.transaction("rw", [db.session, db.teams, db.keptChoices, db.notices], async () => {
    const session = await readSession();
    if (!session) {
      return;
    }
    const note = readKeptNote();
    if (note?.userId === session.user.id && !session.hasKeptChoices) {
      const teamIds = await db.teams.filter((team) => !team.forbidsKeeping).primaryKeys();
      const restored = note.choices.filter(({ teamId }) => teamIds.includes(teamId));
      await db.keptChoices.bulkPut(restored);
      if (restored.length > 0) {
        await noticeOnce(NOTICE);
      }
    }
    const choices = await db.keptChoices.toArray();
    if (choices.length > 0 && !session.hasKeptChoices) {
      await db.session.update("session", { hasKeptChoices: true });
    }
    writeKeptNote(choices.length > 0 ? { userId: session.user.id, choices } : undefined);
  });
}

/** Keeps the note up to date. Call it in every page that shows a team's data. Returns a function that stops it. */
export function watchForEviction(): () => void {
  const subscription = liveQuery(() => Promise.all([db.session.count(), db.keptChoices.toArray()])).subscribe(
    ([sessions, choices]) => {
      if (sessions > 0 && (choices.length > 0 || wasEvicted())) {
        settleNote().catch((error) =>
          console.warn("The choices of what to keep offline could not be noted", error),
        );
      }
    },
  );
  return () => subscription.unsubscribe();
}
