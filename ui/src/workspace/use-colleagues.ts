import { serverSupports } from "@reelpass/client/store/session.ts";
import { useWorkspace } from "./workspace.ts";

/** The team's members, as this device last heard. Absent where the server has no mentions or assignments. */
export function useColleagues() {
  const { team, session } = useWorkspace();
  return serverSupports(session, "assignments") ? team.members : undefined;
}
