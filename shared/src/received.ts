// Files that guests send through a link. No link shows one until a member accepts it.

import * as z from "zod";
import { newVideoInput } from "./account-input.ts";
import { textField } from "./fields.ts";
import { RECEIVED_LIMITS } from "./received-limits.ts";

const text = z.string();
const number = z.number();

/** A file as the guest who sent it sees it. Guests never learn whether the team accepted or discarded it. */
export const sentFile = z.object({
  uploadId: text.describe("The last part of its tus address"),
  name: text,
  size: number,
  uploadedBytes: number,
  status: z.enum(["uploading", "sent"]),
  canWithdraw: z.boolean().describe("False once the team has dealt with it"),
  fingerprint: text.nullable().describe("As given in Upload-Metadata, to recognise the file again"),
});

export const sentQuery = z.object({
  fingerprint: textField(0, RECEIVED_LIMITS.fingerprint)
    .optional()
    .describe("Only files with this fingerprint"),
});

export const sentFiles = z.object({ maxFileBytes: number, files: z.array(sentFile) });

export const receivedFile = z.object({
  fileId: text,
  name: text,
  size: number,
  uploadedBytes: number,
  status: z.enum(["uploading", "waiting", "missing"]).describe("A missing file was lost from the storage"),
  canAccept: z.boolean().describe("False until it has arrived, and for a type that can only be downloaded"),
  senderName: text.nullable().describe("As the guest typed it"),
  senderEmail: text.nullable().describe("Proven, on a link with an audience"),
  linkId: text,
  linkLabel: text.nullable(),
  linkTitle: text.describe("Of the link's video or collection. Empty if that was deleted"),
  receivedAt: number.describe("When its latest byte arrived"),
  downloadUrl: text
    .nullable()
    .describe("Needs no token, and works for 12 hours while the caller is in the team"),
});

export const receivedQuery = z.object({
  cursor: z
    .string("must be text")
    .regex(/^\d{1,15}\.[\w-]{21}$/, "must be a nextCursor")
    .optional(),
});

export const receivedPage = z.object({ files: z.array(receivedFile), nextCursor: text.nullable() });

const batch = z.object({
  linkId: text,
  senderName: text.nullable(),
  senderEmail: text.nullable(),
  count: number,
  firstName: text.describe("The first of the files' names in the alphabet"),
  at: number.describe("When the latest arrived"),
});

export const receivedSummary = z.object({
  count: number.describe("Files that wait for a member"),
  arriving: number.describe("Uploads under way"),
  batches: z.array(batch).describe("The waiting files of each of the latest 50 guests, newest first"),
});

export const acceptInput = newVideoInput
  .omit({ collectionId: true })
  .partial()
  .describe("The title is by default the file's name, or with versionOf that video's title");

export type SentFile = z.infer<typeof sentFile>;
export type SentFiles = z.infer<typeof sentFiles>;
export type ReceivedFile = z.infer<typeof receivedFile>;
export type ReceivedPage = z.infer<typeof receivedPage>;
export type AcceptInput = z.infer<typeof acceptInput>;
export type ReceivedBatch = z.infer<typeof batch>;
export type ReceivedSummary = z.infer<typeof receivedSummary>;
