// Brings the `keptVideos` rows in line with the plan. The rows are the engine's queue.

import { SECOND } from "@reelpass/shared/time";
import { db, type Session, type Team } from "../store/database.ts";
import { piecesOf, removeCopies } from "../store/kept-pieces.ts";
import type { KeptChoice, KeptVideo } from "../store/kept-types.ts";
import { isOutOfRoom } from "../store/make-room.ts";
import { readSession } from "../store/session.ts";
import { isSameWish, needsDownload, type Planned, planKept } from "./plan.ts";
import { prunePieces } from "./prune-pieces.ts";
import { readChosenStacks, readStackIds, readStacks } from "./read-chosen.ts";

/** How long a copy outlives the wish for it, so that undoing a removal or a trashing needs no network. */
export const UNDO_TIME = 20 * SECOND;

/** Whether the device may hold copies of this team's videos, as far as it has heard. */
export function mayHoldCopies(session: Session | undefined, team: Team | undefined): boolean {
  return Boolean(session?.deviceToken && team && !team.isDisabled && !team.forbidsKeeping);
}

/** Follows a video to its present stack, and deletes a choice whose subject is gone for good. */
async function settleChoice(choice: KeptChoice): Promise<void> {
  const { teamId, kind, id } = choice;
  if (kind !== "video") {
    const holder = await (kind === "project" ? db.projects : db.collections).get([teamId, id]);
    // With no row at all, the team has not been synced yet.
    return holder?.value === null ? db.keptChoices.delete(id) : undefined;
  }
  const [stackId = id] = await readStackIds(choice);
  const isDeleted = (await db.videos.get([teamId, id]))?.value === null;
  if (isDeleted && !(await readStacks(teamId, [stackId])).get(stackId)?.length) {
    await db.keptChoices.delete(id);
  } else if (stackId !== choice.stackId) {
    await db.keptChoices.update(id, { stackId });
  }
}

function withPlan(teamId: string, before: KeptVideo | undefined, planned: Planned): KeptVideo {
  const isChanged =
    before && (!isSameWish(before.wanted, planned.wanted) || before.obstacle !== planned.obstacle);
  const afresh = isChanged && { problem: undefined, failures: undefined };
  return { teamId, storedBytes: 0, ...before, ...planned, ...afresh, unwantedSince: undefined };
}

async function dropUnwanted(teamId: string, unwanted: KeptVideo[], undoTime: number): Promise<void> {
  const now = Date.now();
  let hasFreedRoom = false;
  for (const { videoId, copy, download, unwantedSince } of unwanted) {
    // The clock may have been set back meanwhile.
    if (!(copy || download) || Math.abs(now - (unwantedSince ?? now)) >= undoTime) {
      await db.keptVideos.delete(videoId);
      hasFreedRoom = (await piecesOf(teamId, videoId).delete()) > 0 || hasFreedRoom;
    } else if (!unwantedSince) {
      await db.keptVideos.update(videoId, { unwantedSince: now });
    }
  }
  if (hasFreedRoom && undoTime > 0) {
    await db.keptVideos
      .filter(({ problem }) => problem?.reason === "noRoom")
      .modify({ "problem.retryAt": now });
  }
}

async function writePlan(teamId: string, undoTime: number): Promise<void> {
  if (!mayHoldCopies(await readSession(), await db.teams.get(teamId))) {
    return removeCopies(teamId);
  }
  await Promise.all((await db.keptChoices.where({ teamId }).toArray()).map(settleChoice));
  const stacks = await readChosenStacks(teamId, await db.keptChoices.where({ teamId }).toArray());
  const rows = new Map((await db.keptVideos.where({ teamId }).toArray()).map((row) => [row.videoId, row]));
  const plan = planKept(stacks, {
    copies: new Map([...rows].filter(([, row]) => row.copy)),
    withUnsentComments: new Set((await db.commentOutbox.orderBy("videoId").keys()) as string[]),
    now: Date.now(),
  });
  const planned = plan.map((each) => withPlan(teamId, rows.get(each.videoId), each));
  // A download beside a copy that is wanted again as it is will never be finished.
  for (const row of planned.filter((each) => each.copy && each.download && !needsDownload(each))) {
    row.download = undefined;
    row.storedBytes = (await prunePieces(row)).storedBytes;
  }
  await db.keptVideos.bulkPut(
    planned.filter((row) => JSON.stringify(row) !== JSON.stringify(rows.get(row.videoId))),
  );
  for (const { videoId } of plan) {
    rows.delete(videoId);
  }
  await dropUnwanted(teamId, [...rows.values()], undoTime);
}

/** Runs `change`, which edits the team's choices, and applies the plan in the same transaction. */
export function applyPlan(teamId: string, change?: () => Promise<unknown>): Promise<void> {
  const library = [db.session, db.teams, db.videos, db.collections, db.projects, db.placements];
  const tables = [...library, db.commentOutbox, db.keptChoices, db.keptVideos, db.keptPieces];
  const run = (undoTime: number) =>
    db.transaction("rw", tables, async () => {
      await change?.();
      await writePlan(teamId, undoTime);
    });
  // A full disk refuses even the mark on an unwanted copy, but takes its deletion.
  return run(UNDO_TIME).catch((error) => (isOutOfRoom(error) ? run(0) : Promise.reject(error)));
}
