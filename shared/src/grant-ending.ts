import * as z from "zod";

/** Why a grant ended while its link stayed open. */
const endReason = z.enum([
  "passwordAdded",
  "passwordChanged",
  "audienceAdded",
  "audienceRemoved",
  "takenOffAudience",
  "viewerEnded",
]);

export const grantEnding = z.object({
  reason: endReason
    .nullable()
    .describe("Null if the grant is in force, is unknown, has expired, or ended because its link closed"),
});

export type EndReason = z.infer<typeof endReason>;
