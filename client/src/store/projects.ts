// A project is private filing. It has no link, so nothing here can change what a recipient sees.

import { videoInput } from "@reelpass/shared/account-input";
import { parseInput } from "@reelpass/shared/fields";
import { newEdit } from "@reelpass/shared/fold";
import { newId } from "@reelpass/shared/ids";
import { db, exists, isKept, type Project, rowsSince } from "./database.ts";
import { enqueue, enqueueEdits, write } from "./outbox.ts";
import { serverNow } from "./session.ts";

/** Reads the team's projects, by title. */
export async function readProjects(teamId: string): Promise<Project[]> {
  const rows = await rowsSince(db.projects, teamId).toArray();
  return rows.filter(isKept).sort((first, second) => first.value.title.localeCompare(second.value.title));
}

/** Reads which project each stack is in, by the stack's id. A stack may have no versions in the library. */
export async function readFilings(teamId: string): Promise<Map<string, string>> {
  const filed = await Promise.all(
    (await readProjects(teamId)).map(async ({ id }) => {
      const keys = await db.placements.where("value.projectId").equals(id).primaryKeys();
      return keys.filter((key) => key[0] === teamId).map(([, stackId]) => [stackId, id] as const);
    }),
  );
  return new Map(filed.flat());
}

export async function readProjectOf(teamId: string, stackId: string): Promise<Project | undefined> {
  const projectId = (await db.placements.get([teamId, stackId]))?.value?.projectId;
  const project = projectId ? await db.projects.get([teamId, projectId]) : undefined;
  return isKept(project) ? project : undefined;
}

export async function createProject(teamId: string, title: string): Promise<string> {
  const id = newId();
  const value = { ...parseInput(videoInput, { title }), createdAt: await serverNow() };
  const description = `Create the project “${value.title}”`;
  await enqueue(teamId, [
    { table: "projects", target: id, entry: { map: "projects", id, value }, description },
  ]);
  return id;
}

export function renameProject(teamId: string, projectId: string, title: string): Promise<void> {
  return enqueueEdits(teamId, "projects", [projectId], parseInput(videoInput, { title }), "Rename");
}

/** Deletes a project, and keeps its videos. */
export function deleteProject(teamId: string, projectId: string): Promise<void> {
  return enqueueEdits(teamId, "projects", [projectId], { removed: true }, "Delete");
}

/** Files stacks in a project or, with null, in none. */
export function moveToProject(teamId: string, stackIds: string[], projectId: string | null): Promise<void> {
  return write(async () => {
    const project = projectId ? await db.projects.get([teamId, projectId]) : undefined;
    if (projectId && !isKept(project)) {
      throw new Error("This project has been deleted.");
    }
    const description = exists(project)
      ? `Move a video to the project “${project.value.title}”`
      : "Take a video out of its project";
    const now = await serverNow();
    const rows = await db.placements.bulkGet(stackIds.map((id) => [teamId, id]));
    await enqueue(
      teamId,
      stackIds.map((target, index) => ({
        table: "placements",
        target,
        entry: newEdit(target, { projectId }, rows[index]?.edits ?? [], now),
        description,
      })),
    );
  });
}
