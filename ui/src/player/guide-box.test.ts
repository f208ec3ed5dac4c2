import { expect, it } from "vitest";
import { GUIDES, guideBox, nextGuide } from "./guide-box.ts";

it.each([
  ["9:16", [1920, 1080], [608, 1080]],
  ["1:1", [1920, 1080], [1080, 1080]],
  ["4:5", [1920, 1080], [864, 1080]],
  ["2.39:1", [1920, 1080], [1920, 803]],
  ["titleSafe", [1920, 1080], [1728, 972]],
  ["9:16", [1080, 1920], [1080, 1920]],
  ["4:5", [1080, 1920], [1080, 1350]],
  ["2.39:1", [2880, 1080], [2581, 1080]],
])("fits the %s guide to a picture of %j", (guide, [width, height], expected) => {
  const box = guideBox(guide, width / height);
  expect([box.width * width, box.height * height].map(Math.round)).toEqual(expected);
});

it("goes through every guide, and then to none", () => {
  expect([undefined, ...GUIDES].map(nextGuide)).toEqual([...GUIDES, undefined]);
});
