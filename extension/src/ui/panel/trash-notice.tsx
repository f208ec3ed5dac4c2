import { readTrash } from "@reelpass/client/store/trash.ts";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { openInLibrary } from "./open-in-library.ts";

/** Says where a video's comments went, if the team's copy of it is in the trash. */
export function TrashNotice({ sourceKey }: { sourceKey: string }) {
  const { team, canEdit } = useWorkspace();
  const isTrashed = useLiveQuery(async () => {
    const videos = (await readTrash(team.id)).flatMap(({ versions }) => versions);
    return videos.some(({ value }) => value.sourceKey === sourceKey);
  }, [team.id, sourceKey]);
  return (
    isTrashed && (
      <div className="panel-notes">
        <div className="notice stack" role="status">
          <p>
            <strong>The team's copy is in the trash,</strong> with its comments.
            {canEdit && " Restore it to go on with them. A comment here saves a new copy."}
          </p>
          {canEdit && <Button onClick={() => openInLibrary({ page: "trash" })}>Open the trash</Button>}
        </div>
      </div>
    )
  );
}
