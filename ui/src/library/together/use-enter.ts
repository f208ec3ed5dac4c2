import { API_PREFIX } from "@reelpass/shared/paths";
import { memberTogetherPath } from "@reelpass/shared/together/paths";
import { useContext } from "react";
import type { SessionOptions } from "../../together/sync/session.ts";
import { TogetherContext } from "../../together/use-together.ts";
import { useWorkspace } from "../../workspace/workspace.ts";

/** Returns a function that starts or joins one of the team's sessions. */
export function useEnter(): (entry: SessionOptions["entry"], showsDrawing?: boolean) => void {
  const { session, team } = useWorkspace();
  const together = useContext(TogetherContext);
  const url = session.serverUrl + API_PREFIX + memberTogetherPath(team.id);
  return (entry, showsDrawing) =>
    void together?.join({ url, token: () => session.deviceToken ?? "", entry }, showsDrawing);
}
