// Keeps the device's copies in line with its choices. All of its state is in the database, so a new engine carries on
// where the last one stopped. With nothing kept, it only watches two empty tables.

import { MINUTE, SECOND } from "@reelpass/shared/time";
import { liveQuery } from "dexie";
import pLimit from "p-limit";
import { watchStoredComments } from "../store/comments.ts";
import { db } from "../store/database.ts";
import type { KeptVideo } from "../store/kept-types.ts";
import { readSession } from "../store/session.ts";
import type { TransferHost } from "../transfer/host.ts";
import { mayHoldCopies } from "./apply-plan.ts";
import { checkAllPieces } from "./check-pieces.ts";
import { Downloader } from "./downloader.ts";
import { Planner, type WatchedTeam } from "./planner.ts";
import { inDownloadOrder, waitBeforeDownload } from "./queue.ts";
import { ReviewUpkeep } from "./review-upkeep.ts";
import { readRoom } from "./room.ts";
import { isSendingWork } from "./status.ts";

/** After each look at the rows, the engine rests this many times as long, so a large project cannot keep it busy. */
const REST_FACTOR = 4;
const MAX_REST = 5 * SECOND;

async function readWatched() {
  const choices = await db.keptChoices.toArray();
  // Copies can outlive the last choice, for as long as an Undo takes.
  const hasWork = choices.length > 0 || (await db.keptVideos.limit(1).primaryKeys()).length > 0;
  if (!hasWork) {
    return { choices, teams: [], isYielding: false };
  }
  const [session, unsentOn] = [await readSession(), await db.commentOutbox.orderBy("videoId").keys()];
  const teams = (await db.teams.toArray()).map((team): WatchedTeam => {
    const own = choices.filter(({ teamId }) => teamId === team.id);
    const stamp = JSON.stringify([
      mayHoldCopies(session, team) && session?.deviceToken,
      own,
      [...new Set(unsentOn)],
    ]);
    return { id: team.id, revision: team.revision, isOnline: team.connection === "online", stamp };
  });
  return { choices, teams, isYielding: await isSendingWork() };
}

/** Starts keeping. Returns a function that stops it. */
export function keepCopies(host: Pick<TransferHost, "keepAwake">): () => Promise<void> {
  const planner = new Planner();
  const reviews = new ReviewUpkeep();
  const downloader = new Downloader(host, reviews, (error) => (error ? onFailure(error) : lookIn(0)));
  const runQueued = pLimit(1);
  let timer: { id: ReturnType<typeof setTimeout>; at: number } | undefined;
  let restUntil = 0;
  let hasCheckedPieces = false;
  let isStopped = false;

  function lookIn(delay: number): void {
    const at = Math.max(performance.now() + delay, restUntil);
    if (!isStopped && at < (timer?.at ?? Number.POSITIVE_INFINITY)) {
      clearTimeout(timer?.id);
      const id = setTimeout(() => {
        timer = undefined;
        if (runQueued.pendingCount === 0) {
          runQueued(look).catch(onFailure);
        }
      }, at - performance.now());
      timer = { id, at };
    }
  }

  function onFailure(error: unknown): void {
    console.error("The videos kept offline could not be updated, and will be tried again", error);
    lookIn(MINUTE);
  }

  async function look(): Promise<void> {
    const startedAt = performance.now();
    const { choices, teams, isYielding } = await readWatched();
    if (!hasCheckedPieces && teams.length > 0) {
      await checkAllPieces();
      hasCheckedPieces = true;
    }
    const allowed: KeptVideo[] = [];
    let soonest = Number.POSITIVE_INFINITY;
    for (const team of teams) {
      const { rows, dueAt } = await planner.update(team);
      soonest = Math.min(soonest, dueAt - Date.now());
      allowed.push(...(team.isOnline && !isYielding ? rows : []));
    }
    const lacksRoom = allowed.some(({ problem }) => problem?.reason === "noRoom");
    const freeBytes = (lacksRoom ? await readRoom() : undefined)?.freeBytes ?? Number.POSITIVE_INFINITY;
    const now = Date.now();
    const due = allowed.filter((row) => {
      const wait = Math.min(waitBeforeDownload(row, freeBytes, now), reviews.waitFor(row, now));
      soonest = wait > 0 ? Math.min(soonest, wait) : soonest;
      return wait === 0;
    });
    const chosenAt = new Map(choices.map((choice) => [choice.id, choice.chosenAt]));
    downloader.setQueue(isStopped ? [] : inDownloadOrder(due, chosenAt), allowed);
    restUntil = performance.now() + Math.min(MAX_REST, REST_FACTOR * (performance.now() - startedAt));
    lookIn(soonest);
  }

  let seen = JSON.stringify({ choices: [], teams: [], isYielding: false });
  const subscription = liveQuery(async () => JSON.stringify(await readWatched())).subscribe((watched) => {
    if (watched !== seen) {
      seen = watched;
      lookIn(0);
    }
  });
  const unwatchComments = watchStoredComments((videoIds) => reviews.invalidate(videoIds) && lookIn(0));

  return async () => {
    isStopped = true;
    subscription.unsubscribe();
    unwatchComments();
    clearTimeout(timer?.id);
    await runQueued(() => downloader.stop());
  };
}
