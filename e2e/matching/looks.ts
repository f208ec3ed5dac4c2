// What an editor lays over the picture, or does to it, as ffmpeg filters.
import type { Random } from "./random.ts";
import { HEIGHT, WIDTH } from "./reel.ts";

const text = (words: string, size: number, x: number, y: number, style: string) =>
  `drawtext=font='DejaVu Sans':text='${words}':fontsize=${size}:x=${x}:y=${y}:${style}`;
const box = (x: number, y: number, width: number, height: number, color: string) =>
  `drawbox=x=${x}:y=${y}:w=${width}:h=${height}:color=${color}:t=fill`;

const SHADOWED = "fontcolor=white:shadowcolor=black@0.7:shadowx=1:shadowy=1";

/** Each spans a rectangle of about 1% of the picture, which is 829 pixels. Bare text inks under half of that. */
const SMALL = {
  logo: (x: number, y: number, random: Random) => [
    box(x, y, 29, 28, random.pick(["0xd03030", "0x2060c0", "0xf0b020", "0x209060"])),
    text(random.pick(["R", "K", "8"]), 24, x + 7, y + 5, "fontcolor=white"),
  ],
  "translucent logo": (x: number, y: number) => [
    box(x, y, 41, 20, "white@0.5"),
    text("TV4", 18, x + 4, y + 3, "fontcolor=black@0.5"),
  ],
  "bare text": (x: number, y: number, random: Random) => [
    text(random.pick(["ON SALE", "PART 12", "NEW CUT"]), 16, x, y, SHADOWED),
  ],
  label: (x: number, y: number) => [
    box(x, y, 63, 13, "black@0.6"),
    text("Day 2, 9am", 10, x + 2, y + 2, "fontcolor=white"),
  ],
};

export const SMALL_OVERLAYS = Object.keys(SMALL) as (keyof typeof SMALL)[];

export const smallOverlay = (look: keyof typeof SMALL, random: Random) =>
  SMALL[look](random.whole(12, WIDTH - 80), random.whole(8, HEIGHT - 36), random);

export const TITLES = {
  "lower third": [
    box(20, 160, 220, 36, "0x103060@0.85"),
    text("Head of design", 20, 30, 168, "fontcolor=white"),
  ],
  headline: [text("SUMMER SALE", 44, 46, 88, SHADOWED)],
  subtitle: [text("and that is how it all began", 14, 74, 190, "fontcolor=white:borderw=1")],
};

export const GRADES = {
  brighter: ["eq=brightness=0.08:contrast=1.1"],
  darker: ["eq=gamma=0.75"],
  punchy: ["eq=contrast=1.3:saturation=1.4"],
  flat: ["eq=contrast=0.75:saturation=0.7:gamma=1.15"],
  warmer: ["lutyuv=u=val-10:v=val+10"],
  monochrome: ["eq=saturation=0:contrast=1.15"],
};

export const timecode = (rate: number, y: number) => [
  `drawtext=font='DejaVu Sans Mono':timecode='01\\:00\\:00\\:00':rate=${Math.round(rate)}:fontsize=16:x=138:y=${y}:fontcolor=white:box=1:boxcolor=black:boxborderw=3`,
];

/** Bars that hide the top and bottom of the picture, leaving 2.39:1. */
export const MATTE = [box(0, 0, WIDTH, 28, "black"), box(0, HEIGHT - 28, WIDTH, 28, "black")];

/** Bars around the whole picture. */
export const BARS = [
  "pad=384:288:0:36",
  "pad=384:384:0:84",
  "pad=512:216:64:0",
  "scale=320:180,pad=320:240:0:30",
];

export const SIZES = [
  "scale=256:144",
  "scale=640:360",
  "scale=320:180:flags=bilinear",
  "scale=480:270:flags=lanczos",
];
