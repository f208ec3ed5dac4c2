import { contrast, THEMES } from "@reelpass/shared/accent";

/** The colour to put behind a logo on each theme, where it needs one. */
export type LogoPlates = { light?: string; dark?: string };

type Pixels = Pick<ImageData, "data" | "width" | "height">;

const MIN_ALPHA = 64;
/** A pixel with less contrast against the page counts as lost. */
const MIN_CONTRAST = 2;
const MAX_LOST_SHARE = 0.15;
/** Both black and white can be seen on it. */
const GREY = "#8f8f9c";

/** Lists the colours of the pixels that border on transparency. Only those meet the page. */
function outlineColours({ data, width, height }: Pixels): string[] {
  const isClear = (x: number, y: number) =>
    x >= 0 && x < width && (data[(y * width + x) * 4 + 3] ?? 255) < MIN_ALPHA;
  const colours = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!isClear(x, y) && [-1, 1].some((step) => isClear(x + step, y) || isClear(x, y + step))) {
        const at = (y * width + x) * 4;
        const parts = [...data.subarray(at, at + 3)].map((part) => part.toString(16).padStart(2, "0"));
        colours.push(`#${parts.join("")}`);
      }
    }
  }
  return colours;
}

/** Picks a plate for each theme on which part of the logo would vanish. An opaque logo has its own background. */
export function platesFor(pixels: Pixels): LogoPlates {
  const outline = outlineColours(pixels);
  const [isLostOnLight, isLostOnDark] = [THEMES.light, THEMES.dark].map(
    ({ surface }) =>
      outline.filter((colour) => contrast(colour, surface) < MIN_CONTRAST).length >
      outline.length * MAX_LOST_SHARE,
  );
  if (isLostOnLight && isLostOnDark) {
    return { light: GREY, dark: GREY };
  }
  if (isLostOnLight) {
    return { light: THEMES.dark.sunken };
  }
  return isLostOnDark ? { dark: THEMES.light.sunken } : {};
}
