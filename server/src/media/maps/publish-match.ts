// Publishes a direct match. Between versions that are not neighbours, what it leaves open is filled in from the
// neighbours' maps, in whichever order those become ready.

import { type CutMap, mapIdOf } from "@reelpass/shared/cut-map";
import { composeMaps, fillMap, hasOpenParts } from "@reelpass/shared/rounds/compose-maps";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { listPairs, type Pair, publishMap, readPairedVideos } from "../catalog/cut-maps.ts";
import { readVersionsOf } from "../catalog/stacks.ts";
import { findMap, requestMap } from "../catalog/wanted-maps.ts";

type Spans = Pick<CutMap, "spans">;

const idOf = ({ fromVideoId, videoId }: Pair) => mapIdOf(fromVideoId, videoId);

/** Lists the pairs of neighbours that lead from a pair's first version to its second, in either direction. */
function stepsOf(versionIds: string[], { fromVideoId, videoId }: Pair): Pair[] {
  const isForward = versionIds.indexOf(fromVideoId) < versionIds.indexOf(videoId);
  const ordered = isForward ? versionIds : versionIds.toReversed();
  const [first, last] = [ordered.indexOf(fromVideoId), ordered.indexOf(videoId)];
  const path = first < 0 || last < 0 ? [] : ordered.slice(first, last + 1);
  return path.slice(1).map((id, index) => ({ fromVideoId: path[index] ?? "", videoId: id }));
}

export async function publishMatch(change: TeamChange, matched: Pair, direct: CutMap): Promise<void> {
  const { sql, teamId } = change;
  await publishMap(change, matched, direct);
  const [video] = (await readPairedVideos(sql, matched)) ?? [];
  const versions = video ? await readVersionsOf(sql, { teamId, stackId: video.stackId }) : [];
  const versionIds = versions.map(({ videoId }) => videoId);

  // The fact that was just published is not stored until the transaction ends.
  const maps = new Map<string, CutMap | undefined>([[idOf(matched), direct]]);
  async function readyMapOf(pair: Pair): Promise<CutMap | undefined> {
    const map = maps.has(idOf(pair)) ? maps.get(idOf(pair)) : await findMap(sql, teamId, pair);
    maps.set(idOf(pair), map);
    return map?.status === "ready" ? map : undefined;
  }

  // The pairs that lead to one version share the ends of their chains, so each end is composed once.
  const chains = new Map<string, Spans | undefined>();
  /** Composes the steps' maps, if all are ready. Asks for those that nobody has. */
  async function chainOf([step, ...rest]: Pair[]): Promise<Spans | undefined> {
    if (!step) {
      return undefined;
    }
    const id = idOf({ ...step, videoId: (rest.at(-1) ?? step).videoId });
    if (!chains.has(id)) {
      const first = await readyMapOf(step);
      if (!first) {
        await requestMap(change, step);
      }
      const onward = await chainOf(rest);
      chains.set(id, rest.length === 0 ? first : first && onward && composeMaps(first, onward));
    }
    return chains.get(id);
  }

  async function fill(pair: Pair, steps: Pair[]): Promise<void> {
    const map = await readyMapOf(pair);
    const chain = map && hasOpenParts(map) && (await chainOf(steps));
    const filled = chain && fillMap(map, chain);
    if (filled && filled !== map) {
      await publishMap(change, pair, filled);
    }
  }

  for (const id of versionIds) {
    for (const pair of (await listPairs(sql, id)).filter(({ videoId }) => videoId === id)) {
      const steps = stepsOf(versionIds, pair);
      if (steps.length > 1 && [pair, ...steps].some((each) => idOf(each) === idOf(matched))) {
        await fill(pair, steps);
      }
    }
  }
}
