import * as z from "zod";
import { bodyOf, idField, instantField, switchField, textField, tokenField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

const embedSource = z.object({
  kind: z.literal("embed"),
  provider: z.enum(["youtube", "vimeo"]),
  id: z.string().regex(/^[\w-]{1,64}(\/\w{1,64})?$/),
});

export const videoRecord = bodyOf({
  title: textField(1, LIMITS.title),
  createdAt: instantField,
  pageUrl: textField(0, LIMITS.pageUrl).optional(),
  /** A hash that recognises the same video on a later visit to its page. */
  sourceKey: textField(1, 64).optional(),
  /** A hash that shows another file to have the very bytes that were uploaded. Empty if there is none. */
  contentKey: textField(0, 64).optional(),
  source: z.union([z.object({ kind: z.literal("upload") }), embedSource], "must be an upload or an embed"),
});

export const commentModeField = z.enum(["on", "readOnly", "off"], "must be on, readOnly or off");

export const linkRecord = bodyOf({
  videoId: idField,
  token: tokenField,
  createdAt: instantField,
  expiresAt: instantField.nullable(),
  allowDownload: switchField,
  password: textField(1, 1000).nullable(),
  label: textField(0, LIMITS.label).nullish(),
  /** Absent means on. */
  comments: commentModeField.optional(),
});

export interface EditRecord {
  target: string;
  at: number;
  set: Record<string, unknown>;
}

export const EDITABLE_VIDEO_FIELDS = ["title", "contentKey"] as const;
export const EDITABLE_LINK_FIELDS = ["expiresAt", "allowDownload", "password", "label", "comments"] as const;

export type CommentMode = z.infer<typeof commentModeField>;
export type VideoRecord = z.infer<typeof videoRecord>;
export type EmbedSource = z.infer<typeof embedSource>;
export type LinkRecord = z.infer<typeof linkRecord>;
export type LinkChanges = Partial<Pick<LinkRecord, (typeof EDITABLE_LINK_FIELDS)[number]>>;

/** One write to the team document. */
export type Entry =
  | { map: "videos"; id: string; value: VideoRecord }
  | { map: "links"; id: string; value: LinkRecord }
  | { map: "edits"; id: string; value: EditRecord };
