// Each write to the outbox makes every open screen read all of a video's comments again. So when many comments are
// ticked at once, their requests go out together and their answers are stored in one transaction.
import type { TeamComment } from "@reelpass/shared/comments";
import { RequestError } from "@reelpass/shared/http-client";
import pLimit from "p-limit";
import { storeComments } from "../store/comments.ts";
import { db, type WaitingComment } from "../store/database.ts";
import { askServer } from "../store/session.ts";
import { isRefusal } from "./upload-waiting-files.ts";

const TICKS_AT_ONCE = 200;
const CONCURRENT_REQUESTS = 4;

type Tick = WaitingComment & { resolved: boolean };

/** Reads the ticks that follow one another from `first`. They are of different comments, so their order is free. */
export async function readTicksFrom(first: WaitingComment): Promise<Tick[]> {
  const ticks = new Map<string, Tick>();
  for (const waiting of await db.commentOutbox
    .where("seq")
    .aboveOrEqual(first.seq)
    .limit(TICKS_AT_ONCE)
    .toArray()) {
    const { change, commentId, teamId, videoId } = waiting;
    const { resolved, ...rest } = change.type === "edit" ? change.edit : {};
    const isSameVideo = teamId === first.teamId && videoId === first.videoId;
    if (resolved === undefined || Object.keys(rest).length > 0 || !isSameVideo || ticks.has(commentId)) {
      break;
    }
    ticks.set(commentId, { ...waiting, resolved });
  }
  return [...ticks.values()];
}

/** Sends ticks, and stores the answers that came. After a temporary failure the rest stay queued, and this throws. */
export async function sendTicks(teamId: string, ticks: Tick[]): Promise<void> {
  const failures: unknown[] = [];
  const outcomes = await pLimit(CONCURRENT_REQUESTS).map(ticks, ({ videoId, commentId, resolved }) =>
    failures.length > 0
      ? undefined
      : askServer("PATCH", `/videos/${videoId}/comments/${commentId}`, { resolved }).catch((error) =>
          isRefusal(error) ? error : void failures.push(error),
        ),
  );
  await db.transaction("rw", db.commentOutbox, db.comments, db.notices, async () => {
    // A tick that was dropped meanwhile, as by signing out, stores nothing.
    const queued = await db.commentOutbox.bulkGet(ticks.map(({ seq }) => seq));
    const answered = queued.flatMap((tick, index) =>
      tick && outcomes[index] ? { ...tick, outcome: outcomes[index] } : [],
    );
    await db.commentOutbox.bulkDelete(answered.map(({ seq }) => seq));
    const refused = new Map<string, string[]>();
    const stored: TeamComment[] = [];
    for (const { outcome, description } of answered) {
      if (outcome instanceof RequestError) {
        refused.set(outcome.message, [...(refused.get(outcome.message) ?? []), description]);
      } else {
        stored.push(outcome);
      }
    }
    await storeComments(teamId, stored);
    await db.notices.bulkAdd([...refused].map(([message, changes]) => ({ message, changes })));
  });
  if (failures.length > 0) {
    throw failures[0];
  }
}
