import { expect, it } from "vitest";
import { isSettled, isWriting, keyOf, NEW_WALK, reduceWalk, tally } from "./walk.ts";

const settled = { type: "settled" };
const objected = { type: "objected" };
const skipped = { type: "skipped" };
const wentBack = { type: "wentBack" };
const started = (keys) => ({ type: "started", keys: [...keys] });
const good = (key) => ({ type: "answered", key, answer: "good" });
const wrong = (key) => ({ type: "answered", key, answer: "wrong" });
const threadsAre = (keys, accepted = "") => ({
  type: "threadsChanged",
  keys: [...keys],
  accepted: [...accepted],
});

const after = (...events) => [started("abcd"), ...events].reduce(reduceWalk, NEW_WALK);
const stepOf = ({ order, at }) => order[at] ?? "summary";

it("goes through the comments, and ends at a summary of the answers", () => {
  const walk = after(good("a"), wrong("b"), skipped, good("d"));
  expect([stepOf(walk), tally(walk)]).toEqual([
    "summary",
    { good: ["a", "d"], wrong: ["b"], skipped: ["c"] },
  ]);
});

it("stops at both ends", () => {
  expect(stepOf(after(wentBack))).toBe("a");
  expect(stepOf(after(...Array(9).fill(skipped), wentBack))).toBe("d");
});

it.each([
  ["starting", []],
  ["an answer", [settled, good("a")]],
  ["skipping", [settled, skipped]],
  ["opening the box", [settled, objected]],
  ["closing the box", [settled, objected, settled, { type: "cancelled", key: "a" }]],
  ["the comment's deletion", [settled, threadsAre("bcd")]],
])("takes no second tap just after %s", (_, events) => {
  const walk = after(...events);
  expect([isSettled(walk), isSettled(reduceWalk(walk, settled))]).toEqual([false, true]);
  expect(reduceWalk(walk, objected)).toBe(walk);
});

it("lets a mistaken answer be changed, and then returns to the first comment without one", () => {
  const walk = after(good("a"), good("b"), wentBack, wentBack, wrong("a"));
  expect([stepOf(walk), walk.answers]).toEqual(["c", { a: "wrong", b: "good" }]);
});

it("records a reply that is accepted late, and leaves the next comment's box open", () => {
  const walk = after(skipped, settled, objected, wrong("a"), { type: "cancelled", key: "a" });
  expect([stepOf(walk), isWriting(walk), walk.answers]).toEqual(["b", true, { a: "wrong" }]);
});

it("resumes where it was left and, from the summary, at a comment that was skipped", () => {
  const resume = [{ type: "left" }, started("abcd")];
  expect(stepOf(after(skipped, good("b"), ...resume))).toBe("c");
  expect(stepOf(after(good("a"), skipped, good("c"), good("d"), ...resume))).toBe("b");
});

it("keeps its order when places arrive, and adds new comments at the end", () => {
  const writing = after(skipped, settled, objected);
  expect(reduceWalk(writing, threadsAre("dcbae"))).toBe(writing);
  expect(reduceWalk(writing, started("edcba")).order).toEqual([..."abcde"]);
});

it.each([
  ["an earlier comment", "bcd", "b", true],
  ["a later comment", "abd", "b", true],
  ["this comment", "acd", "c", false],
  ["this and all later comments", "a", "summary", false],
])("carries on when %s is deleted", (_, remaining, step, keepsBox) => {
  const walk = after(skipped, settled, objected, threadsAre(remaining));
  expect([stepOf(walk), isWriting(walk), walk.isOpen]).toEqual([step, keepsBox, true]);
});

it("closes when no comment is left, and never opens empty", () => {
  expect(after(threadsAre("")).isOpen).toBe(false);
  expect(reduceWalk(NEW_WALK, started("")).isOpen).toBe(false);
});

it("follows ticks that were made or taken back in the list", () => {
  const walk = after(good("a"), wrong("b"), wrong("c"), threadsAre("abcd", "cd"));
  expect(tally(walk)).toEqual({ good: ["c", "d"], wrong: ["b"], skipped: ["a"] });
});

it("goes to a comment on request, unless that is not one of its own", () => {
  expect(["c", "z"].map((key) => stepOf(after({ type: "wentTo", key })))).toEqual(["c", "a"]);
});

it("knows a copy as its original", () => {
  expect(keyOf({ id: "copy", copiedFrom: { commentId: "a" } })).toBe(keyOf({ id: "a" }));
});
