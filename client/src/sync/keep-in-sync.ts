import { liveQuery } from "dexie";
import { db } from "../store/database.ts";
import { readSession } from "../store/session.ts";
import { TeamSync } from "./team-sync.ts";

/** Keeps one connection for each of the device's teams, and feeds it the outbox. Gives a function that stops it. */
export function keepInSync(): () => Promise<unknown> {
  const running = new Map<string, TeamSync>();

  const subscription = liveQuery(async () => ({
    session: await readSession(),
    teams: await db.teams.toArray(),
  })).subscribe(({ session, teams }) => {
    const wanted = new Map(
      teams
        .filter((team) => session?.deviceToken && !team.stuckBecause)
        .map(({ id }) => [`${session?.deviceToken} ${id}`, id]),
    );
    for (const [key, sync] of running) {
      if (!wanted.has(key)) {
        running.delete(key);
        void sync.stop();
      }
    }
    // Every addition to the outbox raises its team's revision, and so leads here.
    for (const [key, teamId] of wanted) {
      if (session && !running.has(key)) {
        running.set(key, new TeamSync(session, teamId));
      }
      running.get(key)?.push();
    }
  });

  return () => {
    subscription.unsubscribe();
    return Promise.all([...running.values()].map((sync) => sync.stop()));
  };
}
