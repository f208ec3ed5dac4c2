/** A crop's width over its height, by its usual name. */
const CROPS = { "9:16": 9 / 16, "1:1": 1, "4:5": 4 / 5, "2.39:1": 2.39 };
/** The share of the width and of the height, as in SMPTE ST 2046-1. */
const TITLE_SAFE = 0.9;

export type Guide = keyof typeof CROPS | "titleSafe";

export const GUIDES = [...Object.keys(CROPS), "titleSafe"] as Guide[];

/** The guide after this one, with none before the first and after the last. */
export const nextGuide = (guide: Guide | undefined): Guide | undefined =>
  GUIDES[guide ? GUIDES.indexOf(guide) + 1 : 0];

/** A guide's centred box, in fractions of a picture whose displayed width over its height is `aspect`. */
export function guideBox(guide: Guide, aspect: number) {
  if (guide === "titleSafe") {
    return { width: TITLE_SAFE, height: TITLE_SAFE };
  }
  return { width: Math.min(1, CROPS[guide] / aspect), height: Math.min(1, aspect / CROPS[guide]) };
}
