import { quoted } from "@reelpass/shared/format";
import { RequestError } from "@reelpass/shared/http-client";
import { words } from "@reelpass/ui/messages/words.ts";
import { ask as askServer } from "../server-url.ts";
import { guestRequests } from "./guest.ts";
import type { Deliver } from "./outbox/outbox.ts";
import { type Entry, startsThread } from "./outbox/outbox-entries.ts";
import { translateError } from "./translate-error.ts";
import { uploadFiles } from "./upload-files.ts";

const isNotFound = (error: unknown) => error instanceof RequestError && error.status === 404;

/** Makes the function that sends an outbox's entries with a grant. */
export function deliverWith(grantToken: string, renew: () => Promise<void>): Deliver {
  async function sendOn(videoId: string, { id, change }: Entry, files: File[]): Promise<unknown> {
    const ask = guestRequests(grantToken, videoId, renew);
    if (change.type === "delete") {
      return ask("DELETE", `/comments/${id}`);
    }
    if (change.type === "edit") {
      return ask("PATCH", `/comments/${id}`, { text: change.text });
    }
    if (change.type === "tick") {
      return ask("PATCH", `/comments/${change.threadId}`, { resolved: change.resolved });
    }
    const lost = change.fileNames[files.length];
    if (lost !== undefined) {
      throw new Error(words.attachments.unreadable(quoted(lost)));
    }
    const attachmentIds = await uploadFiles({ grantToken, videoId }, files).catch(async (error) => {
      if (error instanceof RequestError && error.status === 401) {
        await renew();
      }
      throw error;
    });
    return ask("POST", "/comments", { ...change.comment, id, ...(files.length > 0 && { attachmentIds }) });
  }

  return async (entry, files) => {
    try {
      return await sendOn(entry.videoId, entry, files);
    } catch (refusal) {
      if (!isNotFound(refusal) || startsThread(entry)) {
        throw refusal;
      }
      // A new version may have come while the entry waited, and may show its thread as an earlier one.
      const videos = await askServer("GET", "/grant/videos", { token: grantToken }).catch(
        translateError("/videos"),
      );
      const newest = videos.find(({ stackId }) => stackId === entry.stackId);
      if (!newest || newest.videoId === entry.videoId) {
        throw refusal;
      }
      return sendOn(newest.videoId, entry, files).catch((error) =>
        Promise.reject(isNotFound(error) ? refusal : error),
      );
    }
  };
}
