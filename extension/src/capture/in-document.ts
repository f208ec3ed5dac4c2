import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import pLimit from "p-limit";
import { browser } from "wxt/browser";
import {
  type DOCUMENT_JOBS,
  type JobAnswer,
  type JobName,
  type JobRequest,
  runDocumentJob,
} from "./document-jobs.ts";

// An extension can have only one offscreen document, so all jobs share it, and the last one closes it.
const runQueued = pLimit(1);
let users = 0;

async function enter(): Promise<void> {
  if (users === 0) {
    // A stopped worker may have left one open. Closing fails when there is none, which is the usual case.
    await browser.offscreen.closeDocument().catch(() => undefined);
    await browser.offscreen.createDocument({
      url: "/offscreen.html",
      reasons: ["BLOBS"],
      justification: "Decodes a poster frame, and converts parts of a stream that differ in format",
    });
  }
  users += 1;
}

async function leave(): Promise<void> {
  users -= 1;
  if (users === 0) {
    await browser.offscreen.closeDocument();
  }
}

async function runOffscreen(request: JobRequest): Promise<JobAnswer> {
  try {
    await runQueued(enter);
    return await browser.runtime.sendMessage(request).finally(() => runQueued(leave));
  } catch (error) {
    console.error("The offscreen document failed", error);
    throw new TransferError("The browser stopped the conversion.", { isTemporary: true });
  }
}

export async function inDocument<Name extends JobName>(
  documentJob: Name,
  ...args: Parameters<(typeof DOCUMENT_JOBS)[Name]>
): Promise<Awaited<ReturnType<(typeof DOCUMENT_JOBS)[Name]>>> {
  const { result, error } = await (import.meta.env.FIREFOX ? runDocumentJob : runOffscreen)({
    documentJob,
    args,
  });
  if (error) {
    throw Object.assign(new Error(error.message), { name: error.name });
  }
  return result as Awaited<ReturnType<(typeof DOCUMENT_JOBS)[Name]>>;
}
