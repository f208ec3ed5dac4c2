import { db, rowsSince } from "./database.ts";

/** Reads a team, with the rows of its library that were written after `revision`, in one transaction. */
export function readLibrarySince(teamId: string, revision: number) {
  return db.transaction("r", [db.teams, db.videos, db.collections, db.links, db.placements], () =>
    Promise.all([
      db.teams.get(teamId),
      rowsSince(db.videos, teamId, revision).toArray(),
      rowsSince(db.collections, teamId, revision).toArray(),
      rowsSince(db.links, teamId, revision).toArray(),
      rowsSince(db.placements, teamId, revision).toArray(),
    ]),
  );
}
