import { decodePoster } from "@reelpass/client/transfer/poster.ts";
import { encodeOpening } from "../recording/encode-opening.ts";
import { convertSpan } from "../streams/convert-span.ts";

/** The work that needs a DOM or a decoder, which Chromium's worker lacks. */
export const DOCUMENT_JOBS = {
  encodeOpening,
  decodePoster,
  convertSpan,
};

export type JobName = keyof typeof DOCUMENT_JOBS;

export interface JobRequest {
  documentJob: JobName;
  args: unknown[];
}

export type JobAnswer = { result?: unknown; error?: { name: string; message: string } };

export async function runDocumentJob({ documentJob, args }: JobRequest): Promise<JobAnswer> {
  try {
    return { result: await (DOCUMENT_JOBS[documentJob] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    return { error: { name: (error as Error).name, message: (error as Error).message } };
  }
}
