import * as z from "zod";
import { bodyOf, idField, instantField, switchField, textField, tokenField } from "./fields.ts";
import { LIMITS } from "./limits.ts";
import { LINK_OPTIONS, type LinkOptions, linkOptions } from "./link-options.ts";

const embedSource = z.object({
  kind: z.literal("embed"),
  provider: z.enum(["youtube", "vimeo"]),
  id: z.string().regex(/^[\w-]{1,64}(\/\w{1,64})?$/),
});

/** Set while it is in the trash. All that was trashed in one action shares it, as do the links that then closed. */
const trashIdField = idField.nullish();

export const videoRecord = bodyOf({
  title: textField(1, LIMITS.title),
  createdAt: instantField,
  pageUrl: textField(0, LIMITS.pageUrl).optional(),
  /** A hash that recognises the same video on a later visit to its page. */
  sourceKey: textField(1, 64).optional(),
  /** A hash that shows another file to have the very bytes that were uploaded. Empty if there is none. */
  contentKey: textField(0, 64).optional(),
  /** A hash of the page's whole address, which `pageUrl` gives without its query. */
  pageKey: textField(1, 64).optional(),
  /** Videos that share one are versions of one another. Absent means its own id. */
  stackId: idField.optional(),
  /** Orders the versions. Absent means `createdAt`. */
  stackedAt: instantField.optional(),
  trashId: trashIdField,
  /** The collection that its stack left for the trash. */
  trashedFrom: idField.nullish(),
  source: z.union([z.object({ kind: z.literal("upload") }), embedSource], "must be an upload or an embed"),
});

export const collectionRecord = bodyOf({
  title: textField(1, LIMITS.title),
  createdAt: instantField,
  trashId: trashIdField,
});

/** Private filing: a project has no link. */
export const projectRecord = collectionRecord.omit({ trashId: true });

/** A stack's project, collection and position. There is no record, only edits whose target is the stack's id. */
export const placementRecord = bodyOf({
  collectionId: idField.nullable().default(null),
  position: z.number("must be a number").default(0),
  /** An invalid one is ignored, since filing must not take a stack out of its collection. */
  projectId: idField.nullish().catch(null),
});

export const linkRecord = bodyOf({
  /** With `showsCollection` it is the collection's id, so that a client from before collections can still read the link. */
  videoId: idField,
  showsCollection: z.literal(true, "must be true or left out").optional(),
  /** The stack that it shows, wherever its video goes. If it is absent, the server works it out. */
  stackId: idField.optional(),
  /** The version that it is listed under, once that is no longer `videoId`. */
  anchorId: idField.optional(),
  /** The versions that it shows while it is pinned, oldest first. Absent or null means the one it is listed under. */
  pinnedTo: z.array(idField, "must be a list of ids").min(1, "must not be empty").nullish(),
  /** Set while it is closed: the `trashId` of what it closed with, or another id if no restore is to reopen it. */
  closedBy: trashIdField,
  token: tokenField,
  createdAt: instantField,
  expiresAt: instantField.nullable(),
  ...linkOptions.partial().shape,
  /** The one option that the first release had, and that every record holds. */
  allowDownload: switchField,
  password: textField(1, 1000).nullable(),
  /** The link that `password` was sealed for, if it was taken over from another of the team's. */
  passwordOf: idField.optional(),
});

export interface EditRecord {
  target: string;
  at: number;
  set: EditNotes & Record<string, unknown>;
}

/** What an edit may `set` beside its record's own fields. None of it is part of the record's fold. */
export interface EditNotes {
  removed?: true;
  /** Beside a video's removal or trashing: its stack, if no other version was left there, or else null. Older writers leave it out. */
  endsStack?: string | null;
  /** The `trashId` or `closedBy` that this edit lifts. Any other stays in force. */
  undoes?: string;
  /** Removes the record, if it is still in the trash under this `trashId`. */
  purges?: string;
  /** When an edit that is dated earlier was really made. */
  madeAt?: number;
  /** The server's note that the team's rules hold the link closed, or null once they do not. */
  heldFor?: string[] | null;
}

export const EDITABLE_VIDEO_FIELDS = [
  "title",
  "contentKey",
  "stackId",
  "stackedAt",
  "trashId",
  "trashedFrom",
] as const;
export const EDITABLE_COLLECTION_FIELDS = ["title", "trashId"] as const;
export const PLACEMENT_FIELDS = ["collectionId", "position", "projectId"] as const;
export const EDITABLE_LINK_FIELDS = [
  "expiresAt",
  "password",
  ...LINK_OPTIONS.map(({ name }) => name),
] as const;

/** Link fields that are derived from changes to the link's videos. No form sets them. */
export const LINK_SCOPE_FIELDS = ["stackId", "anchorId", "pinnedTo", "closedBy"] as const;

export type CommentMode = LinkOptions["comments"];
export type VersionMode = LinkOptions["versions"];
export type CollectionRecord = z.infer<typeof collectionRecord>;
export type ProjectRecord = z.infer<typeof projectRecord>;
export type Placement = z.infer<typeof placementRecord>;
export type VideoRecord = z.infer<typeof videoRecord>;
export type EmbedSource = z.infer<typeof embedSource>;
export type LinkRecord = z.infer<typeof linkRecord>;
export type LinkChanges = Partial<Pick<LinkRecord, (typeof EDITABLE_LINK_FIELDS)[number]>>;

/** One write to the team document. */
export type Entry =
  | { map: "videos"; id: string; value: VideoRecord }
  | { map: "links"; id: string; value: LinkRecord }
  | { map: "collections"; id: string; value: CollectionRecord }
  | { map: "projects"; id: string; value: ProjectRecord }
  | { map: "edits"; id: string; value: EditRecord };
