import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { describeDeeds, describeNews, groupActivity, groupInbox, placeOf } from "./group-activity.ts";

const person = { key: "guest", name: "Client" };
const item = (kind, at, more = {}) => ({
  id: `${kind}${at}`,
  teamId: "team",
  videoId: "film",
  kind,
  at,
  ...more,
});
const comment = (at, more = {}) => item("comment", at, { person, ...more });
const verdict = (at, given) => item("verdict", at, { person, verdict: given });

it("makes one line of a person's review, which opens their first comment", () => {
  const comments = Array.from({ length: 23 }, (_, index) => comment(index + 1));
  const [line, ...others] = groupActivity([verdict(30, "changesRequested"), ...comments]);
  expect([describeDeeds(line), placeOf(line), line.latest.at, others]).toEqual([
    "left 23 comments and asked for changes",
    "#video/film/comment1",
    30,
    [],
  ]);
});

it.each([
  ["left a comment", [comment(1)]],
  ["left 2 replies", [comment(1, { isReply: true }), comment(2, { isReply: true })]],
  ["approved it", [verdict(1, "changesRequested"), verdict(2, "approved")]],
  [
    "left a comment and a reply, and approved it",
    [comment(1), comment(2, { isReply: true }), verdict(3, "approved")],
  ],
])("says “%s”", (words, items) => {
  expect(groupActivity(items).map(describeDeeds)).toEqual([words]);
});

it("keeps videos apart, and people who share a name, with the newest line first", () => {
  const lines = groupActivity([
    comment(1),
    comment(2, { videoId: "teaser" }),
    comment(3, { person: { key: "member", name: "Client" } }),
    comment(4),
  ]);
  expect(lines.map(({ items }) => items.map(({ at }) => at))).toEqual([[4, 1], [3], [2]]);
});

it("counts only what is new in a new line, and keeps earlier rounds apart", () => {
  const unread = [comment(9 * DAY), comment(5 * DAY)];
  const inbox = groupInbox([...unread, comment(4 * DAY), comment(2), comment(1)], unread);
  expect([inbox.unread.map(describeDeeds), inbox.read.map(describeDeeds)]).toEqual([
    ["left 2 comments"],
    ["left a comment", "left 2 comments"],
  ]);
});

it("groups other news by its kind, and sends a lock to the links", () => {
  const lines = groupActivity([
    item("firstView", 1, { linkId: "one" }),
    item("firstView", 2, { linkId: "two" }),
    item("locked", 3, { linkId: "one" }),
    item("locked", 4, { linkId: "one" }),
  ]);
  expect(lines.map((line) => [describeNews(line, "“Agency”").text, placeOf(line)])).toEqual([
    ["The link “Agency” was locked after wrong passwords", "#links"],
    ["2 links were opened for the first time", "#video/film"],
  ]);
});

it("gives each mention and assignment a line of its own, above newer comments", () => {
  const addressed = (kind, at) => item(kind, at, { person, commentId: `note${at}` });
  const unread = [comment(1), addressed("mention", 2), addressed("assignment", 3), comment(4)];
  expect(groupInbox(unread, unread).unread.map((line) => [describeDeeds(line, "12"), placeOf(line)])).toEqual(
    [
      ["assigned #12 to you", "#video/film/note3"],
      ["mentioned you", "#video/film/note2"],
      ["left 2 comments", "#video/film/comment1"],
    ],
  );
});

it.each([
  ["left a team-only reply", [true]],
  ["left 2 replies (1 team-only)", [true, false]],
])("says “%s”", (words, audiences) => {
  const [line] = groupActivity(audiences.map((isInternal, at) => comment(at, { isReply: true, isInternal })));
  expect(describeDeeds(line)).toBe(words);
});
