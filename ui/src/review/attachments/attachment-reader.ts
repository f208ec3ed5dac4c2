import type { Attachment } from "@reelpass/shared/attachments";
import { createContext } from "react";

type AttachmentReader = (attachment: Attachment) => Promise<Blob>;

/** Fetches a guest's attachment. The grant's cookie belongs to the address bar's host, so the URL's own is ignored. */
async function readWithCookie({ url }: Attachment): Promise<Blob> {
  const response = await fetch(new URL(url, location.href).pathname);
  if (!response.ok) {
    throw new Error(`The server answered ${response.status}.`);
  }
  return response.blob();
}

interface AttachmentSource {
  read: AttachmentReader;
  /** Whether the device is uploading its waiting files, which are those that have no URL yet. */
  isSending?: boolean;
}

/** How this page gets an attachment's bytes. The library provides a member's way. */
export const AttachmentSource = createContext<AttachmentSource>({ read: readWithCookie });

/** Rows come and go as the list scrolls, and the server forbids caching. So this many bytes are kept in memory. */
const KEPT_BYTES = 100_000_000;
const kept = new Map<string, { size: number; blob: Promise<Blob> }>();

export function readOnce(read: AttachmentReader, attachment: Attachment): Promise<Blob> {
  const { id, size } = attachment;
  const blob = kept.get(id)?.blob ?? read(attachment);
  kept.delete(id);
  kept.set(id, { size, blob });
  // The caller handles the failure. It is only forgotten here, so that the next read tries again.
  blob.catch(() => kept.delete(id));
  let total = [...kept.values()].reduce((sum, entry) => sum + entry.size, 0);
  for (const [oldestId, oldest] of kept) {
    if (total > KEPT_BYTES) {
      kept.delete(oldestId);
      total -= oldest.size;
    }
  }
  return blob;
}
