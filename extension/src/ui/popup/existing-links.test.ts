import { expect, it } from "vitest";
import { findLinkToCopy, findProtectedLink } from "./existing-links.ts";

const NOW = 1000;
const PASSWORD = { password: "sealed" };
const ENDED = { expiresAt: NOW - 1 };

/** One video with two versions. Its links are given oldest first, and their ids are their places. */
const stacksWith = (...links) => [
  {
    versions: [{ id: "v1" }, { id: "v2" }],
    links: links.map(({ waiting = [], facts = {}, ...value }, id) => ({
      ...{ id, waiting, facts, problem: null },
      value: { videoId: "v1", createdAt: id, expiresAt: null, password: null, ...value },
    })),
  },
];

it.each([
  ["the newest link", [{}, {}], 1],
  ["a link with a password before a newer one without", [PASSWORD, {}], 0],
  ["a link for named people before a newer one for anyone", [{ audience: ["@acme.test"] }, {}], 0],
  ["a link that was made offline", [{ waiting: ["creation"] }], 0],
  ["no link that has ended", [ENDED, { ...ENDED, waiting: ["creation"] }], undefined],
  ["no link that is being deleted", [{ waiting: ["removal"] }], undefined],
  ["no link that the server has closed", [{ facts: { link: { problem: "Held" } } }], undefined],
  ["no link that is pinned to another version", [{}, { ...PASSWORD, versions: "pinned" }], 0],
])("copies %s", (_, links, expected) => {
  expect(findLinkToCopy(stacksWith(...links), ["v2"], NOW)?.id).toBe(expected);
});

it("copies a link for an older version only if it shows that version", () => {
  const copied = (link) => findLinkToCopy(stacksWith(link), ["v1"], NOW) !== undefined;
  expect([{}, { versions: "all" }, { versions: "pinned" }].map(copied)).toEqual([false, true, true]);
});

it.each([
  ["the newest protected link", [PASSWORD, PASSWORD, {}], 1],
  ["a link to another version", [{ ...PASSWORD, versions: "pinned" }], 0],
  ["an ended link, when none is open", [{ ...PASSWORD, ...ENDED }, ENDED], 0],
  ["no ended link, once an open one has replaced it", [{ ...PASSWORD, ...ENDED }, {}], undefined],
])("protects a new link like %s", (_, links, expected) => {
  expect(findProtectedLink(stacksWith(...links), NOW)?.id).toBe(expected);
});

/** The video is in a collection. The ids of the collection's links start with "c". */
function inCollection(own, wider) {
  const links = stacksWith(...wider)[0].links.map((link) => ({ ...link, id: `c${link.id}` }));
  return [{ ...stacksWith(...own)[0], collection: { row: { id: "collection" }, links } }];
}

it.each([
  ["no link of its own", [], [PASSWORD], "c0", "c0"],
  ["an open link of its own", [{}], [PASSWORD], 0, undefined],
  ["an ended link with no password", [ENDED], [PASSWORD], "c0", "c0"],
  ["an ended link with a password", [{ ...PASSWORD, ...ENDED }], [{}], "c0", 0],
  ["only its collection's ended link", [], [{ ...PASSWORD, ...ENDED }], undefined, "c0"],
  ["a collection's link that replaced a protected one", [], [{ ...PASSWORD, ...ENDED }, {}], "c1", undefined],
])(
  "chooses the links to copy and to inherit from, in a collection, with %s",
  (_, own, wider, copied, model) => {
    const stacks = inCollection(own, wider);
    expect([findLinkToCopy(stacks, ["v2"], NOW)?.id, findProtectedLink(stacks, NOW)?.id]).toEqual([
      copied,
      model,
    ]);
  },
);
