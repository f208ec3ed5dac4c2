import * as z from "zod";

export const savedCaptions = z.object({
  language: z.string().describe("The tag in its canonical form"),
  cueCount: z.number(),
});

export type SavedCaptions = z.infer<typeof savedCaptions>;
