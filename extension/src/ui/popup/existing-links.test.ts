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
