import * as z from "zod";
import { nameField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const attachment = z.object({
  id: z.string(),
  name: z.string(),
  size: z.number(),
  type: z.string().describe("A picture's type, read from its bytes, or else application/octet-stream"),
  url: z.string().describe("Needs the same grant or token as the comment"),
});

/** A file that is stored, and waits to be named in a comment's `attachmentIds`. */
export const uploadedAttachment = attachment.omit({ url: true });

export const attachmentQuery = z.object({
  name: nameField(LIMITS.attachmentName).describe("The file's name"),
});

export type Attachment = z.infer<typeof attachment>;
export type UploadedAttachment = z.infer<typeof uploadedAttachment>;
