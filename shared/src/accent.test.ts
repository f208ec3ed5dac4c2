import fc from "fast-check";
import { expect, it } from "vitest";
import { contrast, readableAccent } from "./accent.ts";

it("measures contrast as WCAG does", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54, 2);
});

it("leaves a readable colour as it is", () => {
  expect(readableAccent("#4b3fd6", "light").accent).toBe("#4b3fd6");
  expect(readableAccent("#ffff00", "dark").accent).toBe("#ffff00");
});

it("makes any colour readable as text and as a button, on both themes", () => {
  const backgrounds = { light: ["#ffffff", "#f7f7f9", "#eeeef2"], dark: ["#131317", "#1d1d23", "#292931"] };
  const colours = fc
    .integer({ min: 0, max: 0xffffff })
    .map((value) => `#${value.toString(16).padStart(6, "0")}`);
  fc.assert(
    fc.property(colours, fc.constantFrom("light", "dark"), (colour, theme) => {
      const { accent, soft, onAccent } = readableAccent(colour, theme);
      for (const other of [soft, onAccent, ...backgrounds[theme]]) {
        expect(contrast(accent, other)).toBeGreaterThanOrEqual(4.5);
      }
    }),
    {
      seed: 15,
      numRuns: 500,
      examples: [
        ["#ffffff", "light"],
        ["#000000", "dark"],
      ],
    },
  );
});
