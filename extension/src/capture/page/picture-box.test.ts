import { expect, it } from "vitest";
import { pictureBox } from "./picture-box.ts";

const CONTENT = { left: 10, top: 20, width: 400, height: 400 };
const WIDE = { width: 200, height: 100 };

it.each([
  ["contain", "50% 50%", [10, 120, 400, 200]],
  ["contain", "0px 30px", [10, 50, 400, 200]],
  ["cover", "50% 50%", [-190, 20, 800, 400]],
  ["cover", "100% 0%", [-390, 20, 800, 400]],
  ["fill", "50% 50%", [10, 20, 400, 400]],
  ["scale-down", "50% 50%", [110, 170, 200, 100]],
])("finds the picture of a video with object-fit %s at %s", (objectFit, objectPosition, expected) => {
  const { left, top, width, height } = pictureBox(CONTENT, WIDE, { objectFit, objectPosition });
  expect([left, top, width, height]).toEqual(expected);
});
