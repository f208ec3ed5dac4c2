import { readFileSync } from "node:fs";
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
  const tokens = readFileSync(new URL("../../ui/src/kit/tokens.css", import.meta.url), "utf8");
  const found = [...tokens.matchAll(/--(?:page|surface|sunken): (#\w+)/g)].map(([, colour]) => colour);
  // The dark theme is declared twice.
  expect(found).toHaveLength(9);
  const backgrounds = { light: found.slice(0, 3), dark: found.slice(3) };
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
