import { foldProject } from "@reelpass/shared/fold";
import { ID_PATTERN } from "@reelpass/shared/ids";
import { inBatches } from "../../platform/db/in-batches.ts";
import type { Projection } from "./amend.ts";

/**
 * Writes the rows of the touched projects, and returns the ids of the removed ones. An id belongs to the team
 * that first used it, and a removal is final. A project with an invalid edit keeps its first title, as on devices.
 */
export async function projectProjects({ change, document, authors }: Projection): Promise<string[]> {
  const { sql, teamId } = change;
  const rows = [...authors.projects.keys()]
    .filter((id) => ID_PATTERN.test(id))
    .flatMap((id) => {
      const record = document.projects.get(id);
      const folded = foldProject(record, document.editsOf(id));
      const shown = folded.state === "broken" ? foldProject(record, []) : folded;
      const title = shown.state === "live" ? shown.value.title : "";
      return shown.state === "broken"
        ? []
        : { id, teamId, title, removed: Number(shown.state === "removed") };
    });
  for (const batch of inBatches(rows)) {
    await sql
      .insertInto("projects")
      .values(batch)
      .onConflict((conflict) =>
        conflict
          .column("id")
          .doUpdateSet(({ ref }) => ({ title: ref("excluded.title"), removed: ref("excluded.removed") }))
          .where("projects.teamId", "=", teamId)
          .where("projects.removed", "=", 0),
      )
      .execute();
  }
  return rows.filter(({ removed }) => removed).map(({ id }) => id);
}
