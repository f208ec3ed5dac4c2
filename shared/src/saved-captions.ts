import * as z from "zod";

export const UNCHECKED_TIMES =
  "The video's length is not known yet, so the captions' times could not be checked.";

export const savedCaptions = z.object({
  language: z.string().describe("The tag in its canonical form"),
  cueCount: z.number(),
  warnings: z
    .array(z.string())
    .optional()
    .describe("Sentences for the sender: the encoding was guessed, or the times were moved or do not fit"),
});

export type SavedCaptions = z.infer<typeof savedCaptions>;
