import { expect, it } from "vitest";
import { findSlotToTake, rankRequests, sendToBack } from "./fair-share.ts";

/** A name's letter is its team. */
const party = (name) => ({ teamId: name[0], viewerId: name });
const slotsOf = (text) =>
  text.split(", ").map((slot) => {
    const [name, state = "awaited"] = slot.split(" ");
    return { owner: party(name), state: state === "new" ? "awaited" : state, hasHadTurn: state !== "new" };
  });

it.each([
  ["b1", "a1 new, a1 new", "a1"],
  ["b1", "a1 new, a2 new, a2 new", "a2"],
  ["b1", "a1", "a1"],
  ["b1", "a1 new", undefined],
  ["b1", "a1, c1 ahead", "c1"],
  ["a2", "a1, b1", "a1"],
  ["a2", "a1 new, b1", undefined],
  ["a1", "a1, a1", undefined],
  ["a1", "a1, b1 ahead", undefined],
  ["a1", "a1, b1 resting", "b1"],
])("when %s waits behind %s, the slot taken is that of %s", (waiting, held, taken) => {
  expect(findSlotToTake(party(waiting), slotsOf(held))?.owner.viewerId).toBe(taken);
});

it("ranks the team with the fewest slots first, and within it the viewer with the fewest", () => {
  const queue = ["a1", "a1", "a2", "b1", "c1"].map(party);
  expect(rankRequests(queue, slotsOf("a1, a1, b1"))).toEqual(["c1", "b1", "a2"].map(party));
});

it("gives one slot to teams in turn, and to each team's viewers in turn, however much each asks", () => {
  const queue = new Set([...Array(16).fill("a1"), "a2", "a3", "b1"].map(party));
  const turns = Array.from({ length: 8 }, () => {
    const [next] = rankRequests([...queue], []);
    sendToBack(queue, next);
    return next.viewerId;
  });
  expect(turns).toEqual(["a1", "b1", "a2", "b1", "a3", "b1", "a1", "b1"]);
});
