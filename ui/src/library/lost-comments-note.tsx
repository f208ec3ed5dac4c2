import { readComments } from "@reelpass/client/store/comments.ts";
import type { Session, Video } from "@reelpass/client/store/database.ts";
import { formatCount } from "@reelpass/shared/format";
import { openThreads } from "@reelpass/shared/rounds/earlier-threads";
import { useLiveQuery } from "dexie-react-hooks";
import { useWorkspace } from "../workspace/workspace.ts";

/** Counts the newest version's open threads that `videoId` holds. One with a copy on a later version is not lost. */
async function countHeld(videoId: string, versions: Video[], session: Session): Promise<number> {
  const stack = await Promise.all(
    versions.map(async ({ id }, index) => ({
      videoId: id,
      version: index + 1,
      threads: (await readComments(id, session)).filter(({ parentId }) => !parentId),
    })),
  );
  return openThreads(stack).filter((thread) => thread.videoId === videoId).length;
}

/** Warns that removing an earlier version also takes its open comments off the later ones. */
export function LostCommentsNote({ video: { id }, versions }: { video: Video; versions: Video[] }) {
  const { session } = useWorkspace();
  const count = useLiveQuery(
    async () => (id === versions.at(-1)?.id ? 0 : countHeld(id, versions, session)),
    [id, versions],
    0,
  );
  return (
    count > 0 && (
      <p className="notice small" role="status">
        Later versions will no longer show its {formatCount(count, "open comment")}.
      </p>
    )
  );
}
