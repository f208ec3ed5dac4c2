import { write } from "@reelpass/client/store/outbox.ts";
import { moveToProject, readFilings, readProjects } from "@reelpass/client/store/projects.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { showToast } from "../kit/toast.tsx";

/** Moves stacks to a project or, with null, out of theirs. Undo returns each to where it was. */
export async function fileStacks(
  teamId: string,
  stackIds: string[],
  projectId: string | null,
): Promise<void> {
  const before = await readFilings(teamId);
  await moveToProject(teamId, stackIds, projectId);
  const project = (await readProjects(teamId)).find(({ id }) => id === projectId);
  const videos = formatCount(stackIds.length, "video");
  const undo = () =>
    write(async () => {
      for (const from of new Set(stackIds.map((id) => before.get(id)))) {
        await moveToProject(
          teamId,
          stackIds.filter((id) => before.get(id) === from),
          from ?? null,
        );
      }
    });
  showToast({
    message: project ? `Moved ${videos} to ${quoted(project.value.title)}.` : `${videos} now in no project.`,
    undo,
  });
}
