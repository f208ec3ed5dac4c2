import { expect, it } from "vitest";
import { stillFileName } from "./save-still.ts";

it("names a still by its title and time, in characters that any system takes", () => {
  expect(stillFileName("Cut 2/3: final", "01:00:35;04")).toBe("Cut 2_3_ final 01-00-35-04.png");
});

it("shortens a long title, and keeps the time", () => {
  const name = stillFileName("🎬".repeat(200), "00:00:35:04");
  expect(name).toMatch(/^🎬+ 00-00-35-04\.png$/u);
  expect(new TextEncoder().encode(name).length).toBeLessThanOrEqual(255);
});
