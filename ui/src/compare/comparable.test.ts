import { expect, it } from "vitest";
import { comparableWith } from "./comparable.ts";

const VERSIONS = [undefined, "video", "image", "document", "image", "audio", "audio"].map(
  (kind, videoId) => ({ kind, videoId }),
);

it.each([
  ["video", [0, 1]],
  ["image", [2, 4]],
  ["audio", []],
])("offers the kind %s only versions of its own kind, and only with a picture", (kind, ids) => {
  expect(comparableWith(kind, VERSIONS).map(({ videoId }) => videoId)).toEqual(ids);
});
