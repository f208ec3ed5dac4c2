// What a member does. Each action works offline, and the engine does the downloading.

import type { OfflineQuality } from "@reelpass/shared/offline";
import { db, type Session, type Team } from "../store/database.ts";
import type { KeptChoice, KeptTarget } from "../store/kept-types.ts";
import { wakeKeeping } from "../store/make-room.ts";
import { requireSession, serverSupports } from "../store/session.ts";
import { readStack } from "../store/stacks.ts";
import { applyPlan } from "./apply-plan.ts";
import { readStackIds } from "./read-chosen.ts";

/** Whether to offer "Keep offline": the server has it, and the team's admins allow it. */
export function canKeepOffline(session: Session, team: Team): boolean {
  return serverSupports(session, "keepOffline") && !team.forbidsKeeping;
}

/** Builds the choice of a target. An earlier version is pinned, since the member has that one in front of them. */
export async function toChoice(target: KeptTarget, quality: OfflineQuality): Promise<KeptChoice> {
  const { teamId, kind, id } = target;
  const choice = { teamId, kind, id, quality, chosenAt: Date.now() };
  if (kind !== "video") {
    return choice;
  }
  const [stackId = id] = await readStackIds(target);
  const newest = (await readStack(teamId, stackId)).at(-1);
  return { ...choice, stackId, isPinned: newest !== undefined && newest.id !== id };
}

/** One target, or several of one team. */
export type KeptTargets = KeptTarget | KeptTarget[];

export function listTargets(targets: KeptTargets): { teamId: string; list: KeptTarget[] } {
  const list = [targets].flat();
  const teamId = list[0]?.teamId;
  if (!teamId || list.some((target) => target.teamId !== teamId)) {
    throw new Error("Choose one or more videos of a single team.");
  }
  return { teamId, list };
}

/** Reads the choices made on these very targets. A video's are those made on any of its versions. */
export async function readOwnChoices(targets: KeptTargets): Promise<KeptChoice[]> {
  const { teamId, list } = listTargets(targets);
  const ids = new Set(list.map(({ id }) => id));
  const stackIds = new Set(
    (await Promise.all(list.filter(({ kind }) => kind === "video").map(readStackIds))).flat(),
  );
  const choices = await db.keptChoices.where({ teamId }).toArray();
  return choices.filter(({ id, stackId = "" }) => ids.has(id) || stackIds.has(stackId));
}

async function requireAllowed(teamId: string): Promise<void> {
  const team = await db.teams.get(teamId);
  if (!team) {
    throw new Error("This team is no longer on this device.");
  }
  if (team.forbidsKeeping) {
    throw new Error(`An admin of ${team.name} has turned off keeping videos offline.`);
  }
  if (!serverSupports(await requireSession(), "keepOffline")) {
    throw new Error("This server needs an upgrade before videos can be kept offline.");
  }
}

/** Keeps targets on this device, or changes the quality that they are kept at. */
export async function keepOffline(targets: KeptTargets, quality: OfflineQuality): Promise<void> {
  const { teamId, list } = listTargets(targets);
  await applyPlan(teamId, async () => {
    await requireAllowed(teamId);
    const earlier = await readOwnChoices(list);
    const chosen = await Promise.all(list.map((target) => toChoice(target, quality)));
    const pinned = earlier.filter(({ isPinned }) => isPinned).map((choice) => ({ ...choice, quality }));
    await db.keptChoices.bulkDelete(earlier.map(({ id }) => id));
    await db.keptChoices.bulkPut([...pinned, ...chosen]);
  });
}

async function removeChoices(teamId: string, read: () => Promise<KeptChoice[]>): Promise<KeptChoice[]> {
  let removed: KeptChoice[] = [];
  await applyPlan(teamId, async () => {
    removed = await read();
    await db.keptChoices.bulkDelete(removed.map(({ id }) => id));
  });
  return removed;
}

/** Stops keeping targets. What another choice covers stays. Returns the choices for `keepAgain`. */
export async function stopKeeping(targets: KeptTargets): Promise<KeptChoice[]> {
  return removeChoices(listTargets(targets).teamId, () => readOwnChoices(targets));
}

export function stopKeepingAll(teamId: string): Promise<KeptChoice[]> {
  return removeChoices(teamId, () => db.keptChoices.where({ teamId }).toArray());
}

/** Undoes `stopKeeping`. Within `UNDO_TIME` the copies are still there. */
export async function keepAgain(choices: KeptChoice[]): Promise<void> {
  for (const teamId of new Set(choices.map((choice) => choice.teamId))) {
    await applyPlan(teamId, async () => {
      await requireAllowed(teamId);
      await db.keptChoices.bulkPut(choices.filter((choice) => choice.teamId === teamId));
    });
  }
}

/** Tries again now whatever has a problem: these videos, or all of the team's. */
export function retryKept(teamId: string, videoIds?: string[]): Promise<void> {
  return db.transaction("rw", db.keptChoices, db.keptVideos, async () => {
    await db.keptVideos
      .where({ teamId })
      .filter(({ videoId, problem }) => problem !== undefined && (videoIds?.includes(videoId) ?? true))
      .modify({ problem: undefined, failures: undefined, isRetryAsked: true });
    await wakeKeeping(teamId);
  });
}
