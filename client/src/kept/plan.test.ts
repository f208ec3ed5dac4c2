import { DAY, HOUR } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { planKept } from "./plan.ts";

const NOW = 100 * DAY;

/** Plans one stack. A version is its id, followed by its obstacle if it has one. */
function plan(versions, { choices = [{ id: "project", quality: "full" }], copies = {}, unsent = [] } = {}) {
  const stack = versions.map((text) => {
    const [id, obstacle] = text.split(" ");
    return { id, obstacle, playbackVersion: "1" };
  });
  const device = { copies: new Map(Object.entries(copies)), withUnsentComments: new Set(unsent), now: NOW };
  return planKept([{ versions: stack, choices }], device);
}

const brief = (planned) =>
  planned.map(({ videoId, heldFor, obstacle }) => [videoId, heldFor ?? obstacle].join(" ").trim());

it.each([
  ["only the newest version", ["a", "b", "c"], {}, ["c"]],
  ["nothing of a stack that is all in the trash", [], { copies: { a: {} } }, []],
  ["the newest that plays, and explains a newer one", ["a", "b", "c uploading"], {}, ["b", "c uploading"]],
  ["an embed only to explain it", ["a embed"], {}, ["a embed"]],
  [
    "the last copy until the newest is whole",
    ["a", "b", "c"],
    { copies: { a: {}, b: {} } },
    ["b newerNotWhole", "c"],
  ],
  ["no earlier copy once the newest is whole", ["a", "b"], { copies: { a: {}, b: {} } }, ["b"]],
  [
    "a copy with unsent comments",
    ["a", "b"],
    { copies: { a: {}, b: {} }, unsent: ["a"] },
    ["a unsentComments", "b"],
  ],
  ["no version for its unsent comments if it has no copy", ["a", "b"], { unsent: ["a"] }, ["b"]],
  [
    "a copy for a day after it was open",
    ["a", "b", "c"],
    { copies: { a: { openedAt: NOW - 25 * HOUR }, b: { openedAt: NOW - 23 * HOUR }, c: {} } },
    ["b recentlyOpened", "c"],
  ],
  [
    "a copy whose file a restored server has lost",
    ["a", "b uploading", "c failed"],
    { copies: { b: {} } },
    ["b uploading", "c failed"],
  ],
])("keeps %s", (_, versions, device, expected) => {
  expect(brief(plan(versions, device))).toEqual(expected);
});

it("gives overlapping choices one copy, at the better quality", () => {
  const choices = [
    { id: "project", quality: "smaller" },
    { id: "collection", quality: "full" },
  ];
  expect(plan(["a"], { choices })).toMatchObject([
    { videoId: "a", choiceIds: ["project", "collection"], wanted: { quality: "full" } },
  ]);
});

it("keeps an earlier version that was chosen by itself, at that choice's quality", () => {
  const choices = [
    { id: "a", quality: "smaller", isPinned: true },
    { id: "project", quality: "full" },
  ];
  expect(plan(["a", "b", "c"], { choices })).toMatchObject([
    { videoId: "a", choiceIds: ["a"], versionIds: ["a"], wanted: { quality: "smaller" }, heldFor: undefined },
    { videoId: "c", choiceIds: ["a", "project"], versionIds: ["a", "b", "c"], wanted: { quality: "full" } },
  ]);
});
