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

/** Names the whole copies while an earlier version is held for the sake of one that is not. */
function holdStampOf(rows: KeptVideo[]): string {
  const isHolding = rows.some(({ heldFor }) => heldFor === "newerNotWhole");
  return isHolding ? rows.flatMap(({ videoId, copy }) => (copy ? videoId : [])).join() : "";
}

/** Applies each team's plan when it may have changed. A change to a link, or a view, reads none of the library. */
export class Planner {
  #last = new Map<string, WatchedTeam & { holdStamp: string; dueAt: number }>();

  /** Returns the team's rows, and when the plan next needs applying with nothing having changed. */
  async update(team: WatchedTeam): Promise<{ rows: KeptVideo[]; dueAt: number }> {
    const teamId = team.id;
    const last = this.#last.get(teamId);
    const ofTeam = () => db.keptVideos.where({ teamId });
    if (team.isOnline && !last?.isOnline) {
      // The failures were most likely the lost connection's.
      await ofTeam()
        .filter(({ problem }) => problem?.reason === "error")
        .modify({ problem: undefined, failures: undefined });
    }
    let rows = await ofTeam().toArray();
    const holdStamp = holdStampOf(rows);
    const isCurrent =
      last?.stamp === team.stamp &&
      last.holdStamp === holdStamp &&
      last.dueAt > Date.now() &&
      !(await hasLibraryChanged(teamId, last.revision));
    if (!isCurrent) {
      await applyPlan(teamId);
      rows = await ofTeam().toArray();
    }
    const now = Date.now();
    const dueAt = rows.reduce(
      (soonest, row) => Math.min(soonest, now + waitBeforePlan(row, now)),
      isCurrent ? last.dueAt : Number.POSITIVE_INFINITY,
    );
    this.#last.set(teamId, { ...team, holdStamp, dueAt });
    return { rows, dueAt };
  }
}
