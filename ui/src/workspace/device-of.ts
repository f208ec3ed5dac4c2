import type { Session, Team } from "@reelpass/client/store/database.ts";

export interface Device {
  session: Session | undefined;
  teams: Team[];
  /** The current team. */
  team: Team | undefined;
}

/** Sorts the teams by name, and picks the current one. */
export function deviceOf(session: Session | undefined, stored: Team[]): Device {
  const teams = stored.toSorted((first, second) => first.name.localeCompare(second.name));
  return { session, teams, team: teams.find(({ id }) => id === session?.currentTeamId) ?? teams[0] };
}
