import { expect, it } from "vitest";
import { describeViewing } from "./describe-viewing.ts";

it.each([
  [{ reach: 1 }, undefined, "Watched to the end"],
  [{ reach: 1 }, { mediaKind: "audio" }, "Listened to the end"],
  [{ reach: 1, downloaded: true }, { mediaKind: "image" }, "Seen · Downloaded"],
  [{ reach: 5 / 12 }, { mediaKind: "document", pageCount: 12 }, "Reached page 5 of 12"],
  [{ reach: 0, downloaded: true, files: ["copy"] }, {}, "Downloaded the H.264 copy"],
  [
    { reach: 0.5, downloaded: true, files: ["original", "copy"] },
    {},
    "Reached 50% · Downloaded the original and the H.264 copy",
  ],
])("describes %j of %j as %j", (viewing, media, words) => {
  expect(describeViewing(viewing, media)).toBe(words);
});
