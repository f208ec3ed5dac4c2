export const REVIEW_STAGES = ["approved", "needsUs", "withClient", "notShared"] as const;
export type ReviewStage = (typeof REVIEW_STAGES)[number];

interface ReviewCounts {
  approvals: number;
  changeRequests: number;
  openComments: number;
  /** Whether an open link shows this version. */
  hasOpenLink: boolean;
}

/** Works out where a version's review stands. A stack's status is that of its newest version. */
export function reviewStageOf({
  approvals,
  changeRequests,
  openComments,
  hasOpenLink,
}: ReviewCounts): ReviewStage {
  if (approvals > 0 && changeRequests === 0) {
    return "approved";
  }
  if (openComments > 0 || changeRequests > 0) {
    return "needsUs";
  }
  return hasOpenLink ? "withClient" : "notShared";
}
