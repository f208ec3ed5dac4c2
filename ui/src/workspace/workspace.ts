import type { Session, Team } from "@reelpass/client/store/database.ts";
import { readNotices } from "@reelpass/client/store/notices.ts";
import { readSession } from "@reelpass/client/store/session.ts";
import { readTeams } from "@reelpass/client/store/teams.ts";
import { canWrite } from "@reelpass/shared/roles";
import { useLiveQuery } from "dexie-react-hooks";
import { createContext, useContext } from "react";
import { useNow } from "../use-now.ts";
import { type Device, deviceOf } from "./device-of.ts";

export type { Device };

export function useDevice(): Device | undefined {
  return useLiveQuery(async () => deviceOf(...(await Promise.all([readSession(), readTeams()]))));
}

export const useNotices = () => useLiveQuery(readNotices, [], []);

export const Workspace = createContext<{ session: Session; team: Team } | undefined>(undefined);

/** Returns the session and the current team. Throws outside a `Workspace`. */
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
