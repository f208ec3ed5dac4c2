import { expect, it } from "vitest";
import { describeComment } from "./describe-comment.ts";

it.each([
  [{ timestampSeconds: 83 }, "commented on Cut at 1:23 (#2)"],
  [{ timestampSeconds: 83, mediaKind: "audio" }, "commented on Cut at 1:23 (#2)"],
  [{ mediaKind: "image" }, "commented on Cut (#2)"],
  [{ mediaKind: "document", page: 3 }, "commented on Cut, page 3 (#2)"],
  [{ mediaKind: "document", page: null }, "commented on Cut, page 1 (#2)"],
  [{ mediaKind: "document", general: true }, "commented on Cut (#2, General)"],
])("says where %j is", (fields: object, text) => {
  expect(describeComment({ parentId: null, timestampSeconds: 0, ...fields }, "Cut", "2")).toBe(text);
});
