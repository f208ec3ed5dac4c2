// What a member does. Each action works offline, and the engine does the downloading.

import type { OfflineQuality } from "@reelpass/shared/offline";
import { db, isListed, type Session, type Team } from "../store/database.ts";
import type { KeptChoice, KeptTarget } from "../store/kept-types.ts";
import { wakeKeeping } from "../store/make-room.ts";
import { requireSession, serverSupports } from "../store/session.ts";
import { applyPlan } from "./apply-plan.ts";
import { readStackIds, readStacks } from "./read-chosen.ts";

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
  const newest = (await readStacks(teamId, [stackId])).get(stackId)?.findLast(isListed);
  return { ...choice, stackId, isPinned: newest !== undefined && newest.id !== id };
}

/** Reads the choices made on this very target. A video's are those made on any of its versions. */
export async function readOwnChoices(target: KeptTarget): Promise<KeptChoice[]> {
  const [stackId] = target.kind === "video" ? await readStackIds(target) : [];
  return db.keptChoices
    .where({ teamId: target.teamId })
    .filter((choice) => choice.id === target.id || (stackId !== undefined && choice.stackId === stackId))
    .toArray();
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

/** Keeps a target on this device, or changes the quality that it is kept at. */
export function keepOffline(target: KeptTarget, quality: OfflineQuality): Promise<void> {
  return applyPlan(target.teamId, async () => {
    await requireAllowed(target.teamId);
    const own = await readOwnChoices(target);
    const choice = own.find(({ id }) => id === target.id) ?? (await toChoice(target, quality));
    const others = own.filter((each) => each.isPinned && each !== choice);
    await db.keptChoices.bulkDelete(own.map(({ id }) => id));
    await db.keptChoices.bulkPut([...others, choice].map((each) => ({ ...each, quality })));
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

/** Stops keeping a target. What another choice covers stays. Returns the choices for `keepAgain`. */
export function stopKeeping(target: KeptTarget): Promise<KeptChoice[]> {
  return removeChoices(target.teamId, () => readOwnChoices(target));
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
