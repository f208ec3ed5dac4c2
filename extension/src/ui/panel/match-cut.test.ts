import { expect, it } from "vitest";
import { matchCut } from "./match-cut.ts";

const video = (id, duration, status = "ready") => ({ id, facts: { media: { duration, status } } });
const [first, second] = [video("v1", 10), video("v2", 11)];
const KEYS = { v1: "a", v2: "b" };

function match({ copies = [second, first], duration = 11, kind = "address", page, keys = KEYS }) {
  const previous = {
    copies,
    earlier: copies[0] ?? second,
    versions: [first, second],
    related: [second, first],
  };
  const found = { source: { kind }, duration };
  const result = matchCut(found, previous, { page, byVideoId: new Map(Object.entries(keys)) });
  return `${result.kind} ${result.video?.id}`;
}

it("finds the version with the page's bytes, even an old one or at another address", () => {
  expect(match({ page: "a" })).toBe("same v1");
  expect(match({ page: "b", copies: [] })).toBe("same v2");
});

it("takes other bytes of the same length for a new cut of the newest version", () => {
  expect(match({ page: "c" })).toBe("changed v2");
  expect(match({ page: "c", duration: 10, keys: { v2: "b" } })).toBe("changed v2");
});

it("goes by the length where the bytes cannot be compared", () => {
  expect(match({ duration: 10.2 })).toBe("same v1");
  expect(match({ duration: 14 })).toBe("changed v2");
  expect(match({ copies: [] })).toBe("changed v2");
});

it("trusts a copy that has no key yet", () => {
  const copies = [video("v2", 11, "uploading"), first];
  expect(match({ copies, page: "b", keys: { v1: "a" } })).toBe("same v2");
});

it("is not sure of a stream that has the same length, but is of an embed", () => {
  expect(match({ keys: {} })).toBe("alike v2");
  expect(match({ keys: {}, kind: "embed" })).toBe("same v2");
});

it("does not call a player with no file another cut", () => {
  expect(match({ kind: "recording", copies: [], duration: 14 })).toBe("unknown v2");
});
