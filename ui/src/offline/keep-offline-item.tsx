import { canKeepOffline, readOwnChoices, stopKeeping } from "@reelpass/client/kept/choices.ts";
import { readKeptStatus } from "@reelpass/client/kept/status.ts";
import type { KeptTarget } from "@reelpass/client/store/kept-types.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";
import { MenuItem } from "../kit/menu.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { useKeeping } from "./keeping.tsx";
import { reportStopped } from "./stop-keeping.ts";

/** Whether a target is kept for its own sake. An earlier version of a kept video is not, unless it was added. */
async function isChosen(target: KeptTarget): Promise<boolean> {
  const hasChoice = (await readOwnChoices(target)).length > 0;
  if (!hasChoice || target.kind !== "video") {
    return hasChoice;
  }
  const status = await readKeptStatus(target.id);
  return status !== undefined && !status.heldFor;
}

interface ItemProps {
  kind: KeptTarget["kind"];
  /** A video, a collection or a project. */
  row: { id: string; value: { title: string } };
}

/** A menu's item that keeps something offline, or stops keeping it. */
export function KeepOfflineItem({ kind, row: { id, value } }: ItemProps) {
  const { session, team } = useWorkspace();
  const { ask } = useKeeping();
  const target = { teamId: team.id, kind, id };
  const name = quoted(value.title);
  const isKept = useLiveQuery(() => isChosen(target), [team.id, kind, id]);
  return (
    canKeepOffline(session, team) && (
      <MenuItem
        icon="offline"
        onSelect={() => (isKept ? reportStopped(stopKeeping(target), name) : ask([target], name))}
      >
        {isKept ? "Stop keeping offline" : "Keep offline…"}
      </MenuItem>
    )
  );
}

/** A menu's items that keep the selected videos offline, and stop keeping those that are. */
export function KeepSelectionItems({ videoIds }: { videoIds: string[] }) {
  const { session, team } = useWorkspace();
  const { ask, hasChoices } = useKeeping();
  const targets = videoIds.map((id): KeptTarget => ({ teamId: team.id, kind: "video", id }));
  const chosen = useLiveQuery(
    () => (hasChoices ? readOwnChoices(targets) : []),
    [hasChoices, videoIds.join()],
  );
  const keptCount = new Set(chosen?.map(({ stackId }) => stackId)).size;
  return (
    canKeepOffline(session, team) && (
      <>
        <MenuItem icon="offline" onSelect={() => ask(targets, formatCount(targets.length, "video"))}>
          Keep offline…
        </MenuItem>
        {keptCount > 0 && (
          <MenuItem
            icon="close"
            onSelect={() => reportStopped(stopKeeping(targets), formatCount(keptCount, "video"))}
          >
            Stop keeping offline
          </MenuItem>
        )}
      </>
    )
  );
}
