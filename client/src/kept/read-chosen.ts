// Reads what a choice covers through indexes, so the cost follows what is kept and not the size of the team.

import { inVersionOrder, stackIdOf } from "@reelpass/shared/stacks";
import { db, exists, isKept, isListed, type Video } from "../store/database.ts";
import type { KeptChoice, KeptTarget } from "../store/kept-types.ts";
import type { ChosenStack, PlanVersion } from "./plan.ts";

type Covering = KeptTarget & Pick<KeptChoice, "stackId">;

/** Reads the ids of the stacks that a target covers now. */
export async function readStackIds({ teamId, kind, id, stackId }: Covering): Promise<string[]> {
  if (kind === "video") {
    const video = await db.videos.get([teamId, id]);
    return [exists(video) ? stackIdOf(video) : (stackId ?? id)];
  }
  const holder = await (kind === "project" ? db.projects : db.collections).get([teamId, id]);
  if (!isListed(holder)) {
    return [];
  }
  const keys = await db.placements.where(`value.${kind}Id`).equals(id).primaryKeys();
  return keys.filter((key) => key[0] === teamId).map((key) => key[1]);
}

/** Reads the stacks' versions, with those in the trash, oldest first and by the stack's id. */
export async function readStacks(teamId: string, stackIds: string[]): Promise<Map<string, Video[]>> {
  const [firsts, others] = await Promise.all([
    db.videos.bulkGet(stackIds.map((id) => [teamId, id])),
    db.videos.where("value.stackId").anyOf(stackIds).toArray(),
  ]);
  const videos = [...firsts, ...others].filter(exists).filter((video) => video.teamId === teamId);
  const stacks = new Map(stackIds.map((id) => [id, [] as Video[]]));
  for (const video of inVersionOrder([...new Map(videos.map((each) => [each.id, each])).values()])) {
    stacks.get(stackIdOf(video))?.push(video);
  }
  return stacks;
}

function toPlanVersion({ id, value, facts: { media } }: Video): PlanVersion {
  const status = value.source.kind === "embed" ? "embed" : (media?.status ?? "uploading");
  return {
    id,
    playbackVersion: media?.playbackVersion ?? "",
    obstacle: status === "ready" ? undefined : status,
  };
}

/** Reads each stack that one team's choices cover. */
export async function readChosenStacks(teamId: string, choices: KeptChoice[]): Promise<ChosenStack[]> {
  const covering = new Map<string, KeptChoice[]>();
  const covered = await Promise.all(choices.map(readStackIds));
  for (const [index, choice] of choices.entries()) {
    for (const stackId of covered[index] ?? []) {
      covering.set(stackId, [...(covering.get(stackId) ?? []), choice]);
    }
  }
  return [...(await readStacks(teamId, [...covering.keys()]))].map(([stackId, videos]) => ({
    versions: videos.filter((video) => isListed(video) && isKept(video)).map(toPlanVersion),
    choices: covering.get(stackId) ?? [],
  }));
}
