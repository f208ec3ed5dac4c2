import * as z from "zod";
import { attachment } from "./attachments.ts";
import { bodyOf, idField, nameField, switchField, textField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

const SECONDS_RULE = `must be a number of seconds from 0 to ${LIMITS.commentSeconds}`;
const seconds = z.number(SECONDS_RULE).min(0, SECONDS_RULE).max(LIMITS.commentSeconds, SECONDS_RULE);
const PAGE_RULE = "must be a whole number from 1";
const share = z
  .number("must be a number from 0 to 1")
  .min(0, "must be from 0 to 1")
  .max(1, "must be from 0 to 1");
const text = nameField(LIMITS.commentText);

export const STROKE_COLORS = ["yellow", "red", "green", "blue", "white"] as const;

/** One stroke. Points are fractions of the picture's width and height, so a drawing fits any player size. */
const stroke = z.object({
  tool: z.enum(["pen", "arrow", "box"], "must be pen, arrow or box"),
  points: z.array(z.tuple([share, share])).min(2, "must hold at least 2 points"),
  color: z
    .enum(STROKE_COLORS, `must be among ${STROKE_COLORS.join(", ")}`)
    .optional()
    .describe("Yellow by default"),
  pin: switchField.optional().describe("Marks the spot at the first point. Older programs draw a dot"),
});

const drawing = z
  .array(stroke, "must be a list of strokes")
  .max(LIMITS.drawingStrokes, `must have at most ${LIMITS.drawingStrokes} strokes`)
  .refine(
    (strokes) => pointCount(strokes) <= LIMITS.drawingPoints,
    `must have at most ${LIMITS.drawingPoints} points`,
  );

function pointCount(strokes: { points: unknown[] }[]): number {
  return strokes.reduce((sum, { points }) => sum + points.length, 0);
}

const newComment = bodyOf({
  id: idField.optional().describe("Chosen by the sender, so that sending again posts once"),
  text,
  timestampSeconds: seconds
    .optional()
    .describe("Required on a video or a sound, unless it is general, or a reply, which takes its thread's"),
  general: switchField.optional().describe("About the whole video, so it has no time, range or drawing"),
  endSeconds: seconds.nullish(),
  page: z.int(PAGE_RULE).min(1, PAGE_RULE).optional().describe("In a document. The first by default"),
  drawing: drawing.nullish().describe("Ignored on a sound"),
  parentId: textField(1, 100).nullish(),
  attachmentIds: z
    .array(idField, "must be a list of attachments' ids")
    .max(LIMITS.attachmentsPerComment, `must name at most ${LIMITS.attachmentsPerComment} files`)
    .optional()
    .describe("Files that the sender has uploaded for this video"),
});

/** Selects the video on every route that takes a grant. The guard answers 404 unless the link shows that video. */
export const videoChoice = bodyOf({
  videoId: z.string("must be text").nullish().describe("By default, the newest version that can be watched"),
});
export const copyForwardInput = bodyOf({ fromVideoId: idField });

export const guestCommentInput = newComment.extend({
  ...videoChoice.shape,
  authorName: nameField(LIMITS.name),
});

const mentions = z
  .array(textField(1, 100), "must be a list of members' ids")
  .max(LIMITS.commentMentions, `must name at most ${LIMITS.commentMentions} members`)
  .describe("The ids of the members whom the text names after an @");

export const teamCommentInput = newComment.extend({
  shownToAll: switchField.optional(),
  internal: switchField
    .optional()
    .describe("Keeps a reply from every guest, for good. By default, true only in answer to such a reply"),
  mentions: mentions.optional(),
  assigneeId: textField(1, 100).nullish().describe("The member who is to deal with the thread"),
});
export const guestEditInput = bodyOf({
  text: text.optional(),
  resolved: switchField.optional().describe("Marks the guest's own thread as done, or reopens it"),
});
export const teamEditInput = bodyOf({
  text: text.optional(),
  resolved: switchField.optional(),
  shownToAll: switchField.optional(),
  mentions: mentions.optional(),
  assigneeId: textField(1, 100).nullish().describe("Null takes the assignment back"),
  place: bodyOf({
    videoId: idField,
    timestampSeconds: seconds
      .nullish()
      .describe("Null if it was cut out. Absent leaves it to the matcher again"),
  })
    .optional()
    .describe("Places a thread on a later version by hand"),
});
/** Viewing is tracked in this many equal parts of a video. */
export const WATCHED_PARTS = 100;

const PARTS_RULE = `must be whole numbers from 0 to ${WATCHED_PARTS - 1}`;

export const progressInput = videoChoice.extend({
  fraction: share,
  parts: z
    .array(
      z
        .int(PARTS_RULE)
        .min(0, PARTS_RULE)
        .max(WATCHED_PARTS - 1, PARTS_RULE),
      PARTS_RULE,
    )
    .max(WATCHED_PARTS, `must have at most ${WATCHED_PARTS} numbers`)
    .optional()
    .describe("The hundredths of the video that were played"),
  name: nameField(LIMITS.name).optional().describe("The viewer's, if they have given one"),
});

const verdictField = z.enum(["approved", "changesRequested"], "must be approved or changesRequested");
export const verdictInput = videoChoice.extend({
  authorName: nameField(LIMITS.name),
  verdict: verdictField.nullable(),
});

export const comment = z.object({
  id: z.string(),
  parentId: z.string().nullable(),
  authorName: z.string(),
  authorEmail: z
    .string()
    .optional()
    .describe("A guest's proven address. Guests of other links do not get it"),
  isGuest: z.boolean(),
  isMine: z.boolean(),
  text: z.string(),
  number: z
    .number()
    .optional()
    .describe("A thread's number in its link's series, or the team's. A guest gets only their own link's"),
  general: z.boolean().optional().describe("About the whole video. Its timestampSeconds is 0"),
  timestampSeconds: z.number(),
  endSeconds: z.number().nullable(),
  page: z.number().optional().describe("In a document, from 1. Where nothing plays, timestampSeconds is 0"),
  drawing: z.array(stroke).nullable(),
  attachments: z.array(attachment).optional(),
  resolved: z.boolean(),
  shownToAll: z.boolean(),
  deleted: z.boolean().describe("A deleted comment stays, empty, while others' replies hang on it"),
  createdAt: z.number(),
  editedAt: z.number().nullable(),
  copiedFrom: z
    .object({ videoId: z.string(), version: z.number(), commentId: z.string() })
    .optional()
    .describe("Where it was first written, if it was copied from another version"),
});

/** A comment as the team sees it. `version` rises with each change. */
export const teamComment = comment.omit({ isMine: true }).extend({
  videoId: z.string(),
  linkId: z.string().nullable().describe("The link through which a guest wrote it"),
  authorId: z.string().nullable(),
  version: z.number(),
  series: z.string().optional().describe("The letter of a thread's series: its link's, or T for the team's"),
  internal: z.boolean().optional().describe("A reply that no guest ever gets"),
  mentions: z.array(z.string()).optional(),
  assigneeId: z.string().optional(),
  places: z
    .record(z.string(), z.number().nullable())
    .optional()
    .describe("The times that members chose for a thread, by later version's id. Null means cut out"),
});

/** Formats an author's name, with their verified email address if they have one. */
export function signatureOf({
  authorName,
  authorEmail,
}: {
  authorName: string;
  authorEmail?: string | null;
}): string {
  return authorEmail && authorEmail !== authorName ? `${authorName} (${authorEmail})` : authorName;
}

export const givenVerdict = z.object({
  linkId: z.string(),
  authorName: z.string(),
  authorEmail: z.string().optional(),
  verdict: verdictField,
  at: z.number(),
});
export type GivenVerdict = z.infer<typeof givenVerdict>;

export const thread = comment.extend({ replies: z.array(comment) });

export const commentChanges = z.object({
  after: z
    .string()
    .nullable()
    .describe("The cursor that these follow. Null if they start over, voiding all before"),
  cursor: z.string(),
  more: z.boolean().describe("Ask again at once, with the new cursor"),
  changed: z.array(comment).describe("Each replaces the one with its id"),
  removed: z.array(z.string()).describe("The ids of those that were deleted or are no longer shown"),
});

export type CommentChanges = z.infer<typeof commentChanges>;
export type Stroke = z.infer<typeof stroke>;
export type Verdict = z.infer<typeof verdictField>;
export type NewComment = z.infer<typeof teamCommentInput>;
export type CommentEdit = z.infer<typeof teamEditInput>;
export type Comment = z.infer<typeof comment>;
export type TeamComment = z.infer<typeof teamComment>;
export type Thread<Item extends Comment = Comment> = Item & { replies: Item[] };
