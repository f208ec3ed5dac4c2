import { z } from "zod";
import { bodyOf, codeField, instantField, mailAddressField, switchField } from "./fields.ts";

// Schemas for read marks, email preferences and viewer statistics.

export const readInput = bodyOf({
  upTo: instantField.describe("The time of the newest thing that was read"),
});

export const MAIL_TOPICS = ["comments", "replies", "verdicts", "firstViews", "problems"] as const;

export const mailChoices = bodyOf({
  topics: z
    .array(z.enum(MAIL_TOPICS, `must be among ${MAIL_TOPICS.join(", ")}`), "must be a list")
    .max(20, "is too long"),
  onlyMine: switchField.describe(
    "Only videos that the person has shared, and threads that they have written in",
  ),
  // Not a topic, because a program that knows only the topics would turn it off whenever it saved them.
  mentions: switchField
    .optional()
    .describe("Mentions and assignments, whatever onlyMine says. Left out, it stays as it is"),
});

export const DEFAULT_MAIL_CHOICES: MailChoices = { topics: [...MAIL_TOPICS], onlyMine: false };

export const addressInput = bodyOf({ email: mailAddressField });
export const provenAddressInput = addressInput.extend({
  code: codeField.optional().describe("Not needed for the grant's own proven address"),
});
export const viewerChanges = bodyOf({ ended: switchField });
export const subscription = z.object({ email: z.string().nullable() });

export const linkViewer = z.object({
  viewerId: z.string(),
  name: z.string().nullable(),
  email: z.string().nullable().describe("Proven, on a link with an audience"),
  ended: z.boolean().describe("The sender has ended their access"),
  firstAt: z.number(),
  lastAt: z.number(),
  visits: z.number(),
  videos: z.array(
    z.object({
      videoId: z.string(),
      reach: z.number().describe("How far they got, from 0 to 1"),
      downloaded: z.boolean(),
      files: z
        .array(z.enum(["original", "copy"]))
        .optional()
        .describe("Which they downloaded. The copy is H.264"),
    }),
  ),
});

export const watchedParts = z.object({
  viewerCount: z.number(),
  parts: z.array(z.number()).describe("How many viewers played each hundredth"),
});

export type MailTopic = (typeof MAIL_TOPICS)[number];
export type MailChoices = z.infer<typeof mailChoices>;
export type LinkViewer = z.infer<typeof linkViewer>;
export type WatchedParts = z.infer<typeof watchedParts>;
