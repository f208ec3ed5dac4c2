import { db, rowsSince, type Team } from "./database.ts";

export function readTeam(teamId: string): Promise<Team | undefined> {
  return db.teams.get(teamId);
}

export function readTeams(): Promise<Team[]> {
  return db.teams.toArray();
}

/** Reads a team, with the videos, collections and links written after `revision`, in one transaction. */
export function readTeamSince(teamId: string, revision: number) {
  return db.transaction("r", db.teams, db.videos, db.collections, db.links, () =>
    Promise.all([
      readTeam(teamId),
      rowsSince(db.videos, teamId, revision).toArray(),
      rowsSince(db.collections, teamId, revision).toArray(),
      rowsSince(db.links, teamId, revision).toArray(),
    ]),
  );
}

/** Asks the engine to sync a team again after an error has stopped it. */
export async function retrySync(teamId: string): Promise<void> {
  await db.teams.update(teamId, { stuckBecause: null });
}
