import type { Attachment } from "@reelpass/shared/attachments";
import { attachmentFileOf, readCommentFile } from "./kept-pieces.ts";
import { sendToServer } from "./session.ts";
import { readWaitingFile } from "./waiting-files.ts";

/** Gets an attachment's bytes: from this device while it waits or is kept there, and otherwise from the server. */
export async function readAttachment(attachment: Attachment): Promise<Blob> {
  const onDevice =
    (await readWaitingFile(attachment)) ?? (await readCommentFile(attachmentFileOf(attachment.id)));
  return onDevice ?? fetchAttachment(attachment);
}

export async function fetchAttachment(attachment: Attachment, signal?: AbortSignal): Promise<Blob> {
  // Only the ids are used. The URL may name an address of the server that this device cannot reach.
  const [, videoId, commentId] = /\/videos\/([\w-]+)\/comments\/([\w-]+)\//.exec(attachment.url) ?? [];
  const path = `/videos/${videoId}/comments/${commentId}/attachments/${attachment.id}` as const;
  return (await sendToServer("GET", path, { signal })).blob();
}
