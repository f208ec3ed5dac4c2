import type { UploadedAttachment } from "@reelpass/shared/attachments";
import { RequestError } from "@reelpass/shared/http-client";
import { SECOND } from "@reelpass/shared/time";
import type { WaitingComment, WaitingFile } from "../store/database.ts";
import { sendToServer } from "../store/session.ts";
import { readWaitingFile } from "../store/waiting-files.ts";

/** An upload that is slower than this is taken for a dead connection, and is tried again. */
const SLOWEST_BYTES_PER_SECOND = 20_000;

/** Whether the server has answered no, so that sending the same again would not help. */
export function isRefusal(error: unknown): error is RequestError {
  return error instanceof RequestError && !error.isTemporary && !error.isAccessPaused;
}

async function upload(videoId: string, file: WaitingFile): Promise<UploadedAttachment> {
  const path = `/videos/${videoId}/attachments?name=${encodeURIComponent(file.name)}` as const;
  const signal = AbortSignal.timeout(Math.ceil(30 + file.size / SLOWEST_BYTES_PER_SECOND) * SECOND);
  return (await sendToServer("POST", path, { body: await readWaitingFile(file), signal })).json();
}

/** Uploads a comment's files. Safe to repeat, since the server stores a file once. `refused` holds each one's cause. */
export async function uploadWaitingFiles({ videoId, files }: WaitingComment) {
  const refused = new Map<WaitingFile, string>();
  if (!files) {
    return { refused };
  }
  const attachmentIds: string[] = [];
  for (const file of files) {
    await upload(videoId, file).then(
      ({ id }) => attachmentIds.push(id),
      // A disk can stay full for days, and every later comment would wait behind this one.
      (error) =>
        isRefusal(error) || error.isDiskFull ? refused.set(file, error.message) : Promise.reject(error),
    );
  }
  return { attachmentIds, refused };
}
