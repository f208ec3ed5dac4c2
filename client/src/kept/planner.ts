import { db, rowsSince } from "../store/database.ts";
import type { KeptVideo } from "../store/kept-types.ts";
import { tableOf } from "../store/outbox.ts";
import { applyPlan } from "./apply-plan.ts";
import { waitBeforePlan } from "./queue.ts";

export interface WatchedTeam {
  id: string;
  revision: number;
  isOnline: boolean;
  /** Changes with all that the plan depends on, other than the library's rows and the time. */
  stamp: string;
}

async function hasLibraryChanged(teamId: string, revision: number): Promise<boolean> {
  const tables = (["videos", "placements", "collections", "projects"] as const).map(tableOf);
  const changed = await Promise.all(tables.map((table) => rowsSince(table, teamId, revision).count()));
  return changed.some(Boolean);
}

/** Applies each team's plan when it may have changed. A change to a link, or a view, costs four index lookups. */
export class Planner {
  #last = new Map<string, WatchedTeam & { dueAt: number }>();

  /** Returns the team's rows, and when the plan next needs applying with nothing having changed. */
  async update(team: WatchedTeam): Promise<{ rows: KeptVideo[]; dueAt: number }> {
    const teamId = team.id;
    const last = this.#last.get(teamId);
    const isCurrent =
      last?.stamp === team.stamp &&
      last.dueAt > Date.now() &&
      !(await hasLibraryChanged(teamId, last.revision));
    if (!isCurrent) {
      await applyPlan(teamId);
    }
    if (team.isOnline && !last?.isOnline) {
      // The failures were most likely the lost connection's.
      await db.keptVideos
        .where({ teamId })
        .filter(({ problem }) => problem?.reason === "error")
        .modify({ problem: undefined, failures: undefined });
    }
    const rows = await db.keptVideos.where({ teamId }).toArray();
    const now = Date.now();
    const dueAt = rows.reduce(
      (soonest, row) => Math.min(soonest, now + waitBeforePlan(row, now)),
      isCurrent ? last.dueAt : Number.POSITIVE_INFINITY,
    );
    this.#last.set(teamId, { ...team, dueAt });
    return { rows, dueAt };
  }
}
