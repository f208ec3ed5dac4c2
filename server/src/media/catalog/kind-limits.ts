import { LIMITS } from "@reelpass/shared/limits";

/** The limits on images, PDFs and sound. docs/kinds.md states them. */
export const KIND_LIMITS = {
  imagePixels: 200_000_000,
  imageSide: 65_000,
  svgBytes: 20_000_000,
  documentPages: 1000,
  /** The longer side that a PDF's page is drawn at, however large the sheet. */
  documentSide: 10_240,
  soundSeconds: LIMITS.commentSeconds,
};
