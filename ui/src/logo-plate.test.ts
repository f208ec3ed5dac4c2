import { contrast } from "@reelpass/shared/accent";
import { expect, it } from "vitest";
import { platesFor } from "./logo-plate.ts";

const PIXELS = { ".": [0, 0, 0, 0], b: [0, 0, 0, 255], w: [255, 255, 255, 255], r: [230, 60, 50, 255] };

function platesOf(...rows) {
  const data = Uint8ClampedArray.from([...rows.join("")].flatMap((letter) => PIXELS[letter]));
  return platesFor({ data, width: rows[0].length, height: rows.length });
}

it("backs a dark logo on the dark theme, and a white one on the light", () => {
  const [dark, white] = [platesOf(".b.", "bbb"), platesOf(".w.", "www")];
  expect([dark.light, white.dark]).toEqual([undefined, undefined]);
  expect(contrast(dark.dark, "#000000")).toBeGreaterThan(10);
  expect(contrast(white.light, "#ffffff")).toBeGreaterThan(10);
});

it("backs a coloured mark whose lettering is dark", () => {
  expect(Object.keys(platesOf("rr.b.b", "rr.b.b"))).toEqual(["dark"]);
});

it("finds one plate for a logo with both black and white parts", () => {
  const { light, dark } = platesOf("b.w");
  expect(light).toBe(dark);
  expect(Math.min(contrast(light, "#000000"), contrast(light, "#ffffff"))).toBeGreaterThan(3);
});

it("leaves alone a logo that is coloured, opaque, empty, or white only inside", () => {
  for (const rows of [[".r."], ["bbb", "bwb"], ["..."], [".rrrr.", ".rwwr.", ".rrrr."]]) {
    expect(platesOf(...rows)).toEqual({});
  }
});
