import { db, type Session, type Team } from "@reelpass/client/store/database.ts";
import { readSession } from "@reelpass/client/store/session.ts";
import { canWrite } from "@reelpass/shared/roles";
import { useLiveQuery } from "dexie-react-hooks";
import { createContext, useContext } from "react";
import { useNow } from "../use-now.ts";

export interface Device {
  session: Session | undefined;
  teams: Team[];
  /** The one on show. */
  team: Team | undefined;
}

export function useDevice(): Device | undefined {
  return useLiveQuery(async () => {
    const [session, teams] = await Promise.all([readSession(), db.teams.toArray()]);
    teams.sort((first, second) => first.name.localeCompare(second.name));
    return { session, teams, team: teams.find(({ id }) => id === session?.currentTeamId) ?? teams[0] };
  });
}

export const Workspace = createContext<{ session: Session; team: Team } | undefined>(undefined);

/** For components below a signed-in device's current team. */
export function useWorkspace() {
  const workspace = useContext(Workspace);
  if (!workspace) {
    throw new Error("There is no current team");
  }
  return { ...workspace, canEdit: canWrite(workspace.team.role) };
}

export function useServerNow(): number {
  return useNow(5000) + useWorkspace().session.clockOffset;
}
