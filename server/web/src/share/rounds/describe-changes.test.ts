import { expect, it } from "vitest";
import { en } from "../messages/en.ts";
import { describeChanges } from "./describe-changes.ts";

const ready = (...kinds) => ({
  status: "ready",
  spans: kinds.map((kind, index) => ({
    kind,
    ...{ start: 10 * index, end: 10 * index + 10, fromStart: 10 * index, fromEnd: 10 * index + 10 },
  })),
});

it.each([
  ["counts the changes", ready("changed", "same", "changed"), "2 changes"],
  ["says that it found none", ready("same"), "no changes found"],
  ["does not say so where a part is unsure", ready("same", "unsure"), undefined],
  ["says that matching is under way", { status: "pending", spans: [] }, "finding changes…"],
  ["says nothing where versions cannot be matched", { status: "unavailable", spans: [] }, undefined],
])("%s", (_, map, expected) => {
  expect(describeChanges(map, en.round.changes)).toBe(expected);
});
