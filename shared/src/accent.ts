// Any colour that a team picks is made readable: darker on the light theme and lighter on the dark, by as little as will do.

type Rgb = number[];

/** WCAG's AA level for text. */
const MIN_CONTRAST = 4.5;

/** `sunken` is the background of each theme that is nearest to its text. They are those of tokens.css. */
export const THEMES = {
  light: { surface: "#ffffff", sunken: "#f0f0f4", ink: "#000000", onAccent: "#ffffff" },
  dark: { surface: "#17171c", sunken: "#23232b", ink: "#ffffff", onAccent: "#131317" },
};

const toRgb = (hex: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

function mix(from: string, to: string, share: number): string {
  const target = toRgb(to);
  const parts = toRgb(from).map((part, index) => Math.round(part + ((target[index] ?? 0) - part) * share));
  return `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = toRgb(hex)
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(first: string, second: string): number {
  const [one, other] = [luminance(first) + 0.05, luminance(second) + 0.05];
  return Math.max(one, other) / Math.min(one, other);
}

export function readableAccent(colour: string, theme: keyof typeof THEMES) {
  const { surface, sunken, ink, onAccent } = THEMES[theme];
  for (let percent = 0; ; percent += 2) {
    const accent = mix(colour, ink, percent / 100);
    const soft = mix(surface, accent, 0.1);
    if ([sunken, soft].every((behind) => contrast(accent, behind) >= MIN_CONTRAST)) {
      return { accent, soft, onAccent };
    }
  }
}
