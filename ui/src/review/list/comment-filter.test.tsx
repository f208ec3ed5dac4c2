import { threadLabeller } from "@reelpass/shared/thread-numbers";
import { expect, it } from "vitest";
import { describeFilter, filterThreads, NO_FILTER } from "./comment-filter.ts";
import { linkChoices, mineFilter, personChoices } from "./filter-choices.ts";
import { nextOpen, threadAt } from "./find-thread.ts";

const comment = (id, fields) => ({
  id,
  text: "",
  authorName: "Client",
  isGuest: true,
  resolved: false,
  createdAt: 0,
  timestampSeconds: 0,
  replies: [],
  ...fields,
});
const byEditor = { authorName: "Editor", authorId: "editor", isGuest: false, isMine: true };
const threads = [
  comment("general", {
    general: true,
    number: 1,
    series: "A",
    linkId: "a",
    linkName: "Brewery",
    text: "Café",
  }),
  comment("done", {
    timestampSeconds: 2,
    number: 12,
    series: "A",
    linkId: "a",
    linkName: "Brewery",
    resolved: true,
    replies: [comment("reply", { ...byEditor, text: "Cut 3 frames", createdAt: 9 })],
  }),
  comment("agency", {
    timestampSeconds: 2,
    number: 12,
    series: "B",
    linkId: "b",
    authorName: "Editor",
    assigneeId: "editor",
    createdAt: 5,
  }),
  comment("team", {
    ...byEditor,
    timestampSeconds: 7,
    number: 3,
    series: "T",
    linkId: null,
    assigneeId: "producer",
  }),
];
const editor = {
  userId: "editor",
  members: [
    { userId: "editor", name: "Editor" },
    { userId: "producer", name: "Producer" },
  ],
};
const listed = (filter) => filterThreads(threads, { ...NO_FILTER, ...filter }).map(({ id }) => id);
const plain = (text) => text.replace(/\p{Cf}/gu, "");

it.each([
  ["12", ["done", "agency"]],
  ["#12", ["done", "agency"]],
  ["b12", ["agency"]],
  ["T3", ["team"]],
  ["#3", ["team"]],
  ["3", ["done", "team"]],
  ["#1", ["general"]],
  ["12 frames", ["done"]],
  ["CAFE", ["general"]],
])("finds %j", (search, ids) => expect(listed({ search })).toEqual(ids));

it("reads “mine” as assigned to a member, and as written by someone who cannot be assigned", () => {
  expect(listed({ person: mineFilter(editor) })).toEqual(["agency"]);
  expect(listed({ person: mineFilter({}) })).toEqual(["done", "team"]);
});

it("offers each author and assignee, and does not take a guest for the member whose name they use", () => {
  expect(personChoices(threads, editor).map((person) => [plain(person.label), listed({ person })])).toEqual([
    ["Written by Client · Guest", ["general", "done"]],
    ["Written by Editor", ["done", "team"]],
    ["Written by Editor · Guest", ["agency"]],
    ["Assigned to Producer", ["team"]],
  ]);
});

it("says which link each letter is", () => {
  const choices = linkChoices(threads, threadLabeller(threads));
  expect(choices.map((link) => [plain(link.label), listed({ link })])).toEqual([
    ["A: Brewery", ["general", "done"]],
    ["B: A deleted link", ["agency"]],
    ["Started by the team", ["team"]],
  ]);
});

it("sorts by the newest comment or reply", () => {
  expect(listed({ order: "newest" })).toEqual(["done", "agency", "general", "team"]);
});

it("combines conditions, and names each", () => {
  const filter = { state: "open", person: mineFilter(editor), search: "12" };
  expect(listed(filter)).toEqual(["agency"]);
  expect(describeFilter(filter)).toEqual(["Open", "Assigned to me", "“12”"]);
  expect(describeFilter({ ...NO_FILTER, search: " ", order: "newest" })).toEqual([]);
});

it.each([
  [undefined, 1, "general"],
  ["general", 1, "agency"],
  ["done", 1, "agency"],
  ["team", 1, "general"],
  ["agency", -1, "general"],
  [undefined, -1, "team"],
])("goes from %s by %i to the open thread %s", (from, direction, to) => {
  expect(nextOpen(threads, from, direction).id).toBe(to);
});

it("follows playback past timed threads only", () => {
  expect([1, 2, 6, 99].map((seconds) => threadAt(threads, seconds)?.id)).toEqual([
    undefined,
    "agency",
    "agency",
    "team",
  ]);
});
