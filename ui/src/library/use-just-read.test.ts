import { expect, it } from "vitest";
import { shownActivity } from "./use-just-read.ts";

const item = (id, videoId, kind = "comment", more = {}) => ({ id, videoId, kind, ...more });
const threads = [{ id: "thread", replies: [{ id: "reply" }] }];
const shownOf = (...unread) => shownActivity(unread, "v3", threads).map(({ id }) => id);

it("reads a version's own activity, its earlier threads', and the verdict that came with them", () => {
  const shown = [
    item("view", "v3", "firstView"),
    item("reply", "v1"),
    item("assigned", "v1", "assignment", { commentId: "thread" }),
    item("verdict", "v1", "verdict"),
  ];
  const others = [item("unlisted", "v1"), item("failure", "v1", "failed"), item("approval", "v2", "verdict")];
  expect(shownOf(...shown, ...others)).toEqual(shown.map(({ id }) => id));
});
