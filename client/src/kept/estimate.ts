import { LIMITS } from "@reelpass/shared/limits";
import type { OfflineObstacle, OfflineQuality, OfflineSize } from "@reelpass/shared/offline";
import { db } from "../store/database.ts";
import { askServer } from "../store/session.ts";
import { type KeptTargets, listTargets, toChoice } from "./choices.ts";
import { planKept } from "./plan.ts";
import { readChosenStacks } from "./read-chosen.ts";

export interface KeptSize {
  bytes: number;
  /** The part of that which is not on this device yet. */
  addedBytes: number;
  isEstimate: boolean;
}

export interface KeptEstimate {
  /** How many versions can be downloaded now. */
  count: number;
  full: KeptSize;
  /** Null if none of the videos has a smaller copy on offer. */
  smaller: KeptSize | null;
  /** Those that cannot be kept, or not yet. */
  unavailable: (OfflineObstacle & { videoId: string })[];
}

async function askSizes(teamId: string, videoIds: string[]): Promise<OfflineSize[]> {
  const sizes: OfflineSize[] = [];
  for (let from = 0; from < videoIds.length; from += LIMITS.offlineSizesAtOnce) {
    const batch = videoIds.slice(from, from + LIMITS.offlineSizesAtOnce);
    sizes.push(...(await askServer("POST", `/teams/${teamId}/offline-sizes`, { videoIds: batch })));
  }
  return sizes;
}

/** Asks the server how much room targets take. Throws a `RequestError` if it cannot be reached. */
export async function estimateKept(targets: KeptTargets): Promise<KeptEstimate> {
  const { teamId, list } = listTargets(targets);
  const stacks = await readChosenStacks(
    teamId,
    await Promise.all(list.map((target) => toChoice(target, "full"))),
  );
  const plan = planKept(stacks, { copies: new Map(), withUnsentComments: new Set(), now: Date.now() });
  const sizes = await askSizes(
    teamId,
    plan.map(({ videoId }) => videoId),
  );
  const ready = sizes.filter((size) => size.status === "ready");
  const rows = await db.keptVideos.bulkGet(ready.map(({ videoId }) => videoId));

  function sum(quality: OfflineQuality): KeptSize {
    const total = { bytes: 0, addedBytes: 0, isEstimate: false };
    for (const [index, size] of ready.entries()) {
      const { bytes, isEstimate } = size[quality] ?? size.full;
      const held = rows[index]?.copy?.quality;
      total.bytes += bytes;
      total.addedBytes += held === "full" || held === quality ? 0 : bytes;
      total.isEstimate ||= isEstimate;
    }
    return total;
  }

  return {
    count: ready.length,
    full: sum("full"),
    smaller: ready.some(({ smaller }) => smaller) ? sum("smaller") : null,
    unavailable: sizes.filter((size) => size.status === "unavailable"),
  };
}
