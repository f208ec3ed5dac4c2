import { foldLink } from "@reelpass/shared/fold";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { runPrepared } from "../db/prepared.ts";
import type { Sql } from "../db/tables.ts";
import type { TeamChange } from "../sync/change-team.ts";
import { overwrite } from "./clear-text.ts";

// A link outlives the version that it was made for. The server then writes another version's id into the
// link's own record, so that every client, however old, lists the link under a video that still exists.

const heirsOf = (sql: Sql, teamId: string, videoIds: string[]) =>
  sql
    .selectFrom("videos as gone")
    .innerJoin("videos as heir", (join) =>
      join.onRef("heir.teamId", "=", "gone.teamId").onRef("heir.stackId", "=", "gone.stackId"),
    )
    .select(["gone.id as goneId", "heir.id as heirId"])
    .where("gone.id", "in", videoIds)
    .where("gone.teamId", "=", teamId)
    .where("heir.removed", "=", 0)
    .where("heir.problem", "is", null)
    .orderBy("heir.stackedAt")
    .orderBy("heir.id");

/** A pinned link is for its one version alone, and goes with it. */
export async function passLinksOn(
  { sql, teamId }: TeamChange,
  document: TeamDocument,
  orphans: { id: string; videoId: string }[],
): Promise<void> {
  const found = await runPrepared(sql, heirsOf, teamId, [...new Set(orphans.map(({ videoId }) => videoId))]);
  // The last for each is the newest.
  const heirs = new Map(found.map(({ goneId, heirId }) => [goneId, heirId]));
  document.write(() => {
    for (const { id, videoId } of orphans) {
      const record = document.links.get(id);
      const folded = foldLink(record, document.editsOf(id));
      if (heirs.has(videoId) && folded.state === "live" && folded.value.versions !== "pinned") {
        overwrite(document.links, id, { ...(record as object), videoId: heirs.get(videoId) });
      }
    }
  });
  // These writes are nobody's, and must not be counted as the next writer's.
  document.takeTouched();
}
