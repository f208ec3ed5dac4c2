import type { TeamComment } from "@reelpass/shared/comments";
import { quoted } from "@reelpass/shared/format";
import { RequestError } from "@reelpass/shared/http-client";
import { storeComments } from "../store/comments.ts";
import { db, type WaitingComment } from "../store/database.ts";
import { askServer } from "../store/session.ts";
import { keepSending } from "./keep-sending.ts";
import { readTicksFrom, sendTicks } from "./send-ticks.ts";
import { isRefusal, uploadWaitingFiles } from "./upload-waiting-files.ts";

/**
 * Throws unless the server keeps team-only replies from guests. It may have gone back to an older release while the
 * reply waited, and would then ignore `internal`. The session's list of features can be older than that.
 */
async function requireInternalReplies(): Promise<void> {
  const { features } = await askServer("GET", "/account");
  if (!features?.includes("internalReplies")) {
    const message = "This server is too old for team-only replies, and would have shown this one to guests.";
    throw new RequestError(409, "tooOld", message);
  }
}

async function send(
  { videoId, commentId, change }: WaitingComment,
  attachmentIds?: string[],
): Promise<TeamComment | TeamComment[]> {
  const path = `/videos/${videoId}/comments` as const;
  if (change.type === "copyForward") {
    return askServer("POST", `${path}/copy`, { fromVideoId: change.fromVideoId });
  }
  if (change.type === "post") {
    if (change.comment.internal) {
      await requireInternalReplies();
    }
    return askServer("POST", path, { ...change.comment, id: commentId, attachmentIds });
  }
  if (change.type === "deleteAllByGuest") {
    return askServer("DELETE", `${path}/${commentId}/all-by-guest`);
  }
  return change.type === "edit"
    ? askServer("PATCH", `${path}/${commentId}`, change.edit)
    : askServer("DELETE", `${path}/${commentId}`);
}

/** Finds the oldest waiting change whose team is online and whose video the server knows. */
async function readNext(): Promise<WaitingComment | undefined> {
  for (const waiting of await db.commentOutbox.toArray()) {
    const { teamId, videoId, change } = waiting;
    // A copy or a place also needs the server to know that its two videos are versions of one another.
    const unsent =
      change.type === "copyForward" || (change.type === "edit" && change.edit.place)
        ? (await db.outbox.where({ teamId }).count()) > 0
        : (await db.videos.get([teamId, videoId]))?.waiting.includes("creation");
    if ((await db.teams.get(teamId))?.connection === "online" && !unsent) {
      return waiting;
    }
  }
  return undefined;
}

/** Sends one change. A refused file does not hold back its comment. Whatever was refused is kept in a notice. */
async function sendOne(waiting: WaitingComment): Promise<void> {
  const { seq, teamId, description, files } = waiting;
  const { attachmentIds, refused } = await uploadWaitingFiles(waiting);
  const outcome = await send(waiting, attachmentIds).catch((error) =>
    isRefusal(error) ? error : Promise.reject(error),
  );
  await db.transaction("rw", db.commentOutbox, db.comments, db.notices, db.fileBytes, async () => {
    if ((await db.commentOutbox.where({ seq }).delete()) === 0) {
      return;
    }
    if (outcome instanceof RequestError) {
      await db.notices.add({ message: outcome.message, changes: [description], ...(files && { files }) });
      return;
    }
    await storeComments(teamId, [outcome].flat());
    await db.fileBytes.bulkDelete(files?.filter((file) => !refused.has(file)).map(({ id }) => id) ?? []);
    if (refused.size > 0) {
      const names = [...refused.keys()].map(({ name }) => quoted(name)).join(", ");
      const causes = [...new Set(refused.values())].join(" ");
      const message = `${description} was sent without ${names}. ${causes}`;
      await db.notices.add({ message, changes: [], files: [...refused.keys()] });
    }
  });
}

async function sendAll(): Promise<void> {
  for (let waiting = await readNext(); waiting; waiting = await readNext()) {
    const ticks = await readTicksFrom(waiting);
    await (ticks.length > 1 ? sendTicks(waiting.teamId, ticks) : sendOne(waiting));
  }
}

/** Sends waiting comments in order. Each has its id already, so sending one twice posts it once. */
export function keepSendingComments(): void {
  keepSending("A comment", readNext, sendAll);
}
