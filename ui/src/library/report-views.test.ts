import { toThreads } from "@reelpass/shared/threads";
import { expect, it } from "vitest";
import { en } from "../messages/en.ts";
import { setWords } from "../messages/words.ts";
import { NO_FILTER } from "../review/list/comment-filter.ts";
import { clientReport, teamReport } from "./report-views.ts";

setWords("en", en);

const subject = { title: "Cut", version: 1, video: {} };
const plain = {
  parentId: null,
  linkId: null,
  authorName: "Ana",
  timestampSeconds: 1,
  createdAt: 0,
  resolved: false,
};
const comment = (id, more) => ({ ...plain, id, text: id, ...more });

const only = (comments) => ({ versions: [{ videoId: "v1", version: 1, comments }] });

const SEEN = [
  comment("own", { linkId: "b", series: "B", number: 1, authorEmail: "ana@example.com" }),
  comment("answer", { parentId: "own" }),
  comment("done", { linkId: "b", series: "B", number: 2, resolved: true }),
  comment("shared", { linkId: "a", shownToAll: true }),
];
const ALL = [
  { ...SEEN[0], assigneeId: "ed", mentions: ["ed"], linkName: "Slow payer" },
  SEEN[1],
  SEEN[2],
  { ...SEEN[3], series: "A", number: 7, authorEmail: "rival@example.com" },
  comment("opinion", { parentId: "done", internal: true, createdAt: 9 }),
  comment("rival's reply", { parentId: "shared", linkId: "a", createdAt: 8 }),
  comment("rival's thread", { linkId: "a", series: "A", number: 8 }),
  comment("plan", { series: "T", number: 1 }),
];

it.each([
  ["no filter", {}],
  ["a search that only a team-only reply matches", { search: "opinion" }],
  ["an assignee", { person: { role: "assignee", id: "ed", label: "Assigned to Ed" } }],
  ["another link", { link: { id: "a", label: "Rival" } }],
])("gives a client the same report as if nothing were hidden, with %s", (_, filter) => {
  const report = clientReport(subject, only(ALL), { ...NO_FILTER, order: "newest", ...filter }, "b");
  expect(report).toEqual(clientReport(subject, only(SEEN), { ...NO_FILTER, order: "newest" }, "b"));
  expect(report.rows.map(({ thread, label }) => [thread.id, label])).toEqual([
    ["done", "2"],
    ["own", "1"],
    ["shared", undefined],
  ]);
  expect([report.total, report.conditions, report.version]).toEqual([3, [], undefined]);
});

it("counts a client's open comments among those that they can see", () => {
  const { rows, total, conditions } = clientReport(subject, only(ALL), { ...NO_FILTER, state: "open" }, "b");
  expect([rows.length, total, conditions]).toEqual([2, 3, ["Open"]]);
});

it("keeps the letters in the team's filtered report, and says who reads each comment", () => {
  const filter = { ...NO_FILTER, link: { id: "a", label: "Rival" } };
  const report = teamReport(subject, toThreads(ALL), filter, [{ userId: "ed", name: "Ed" }]);
  expect(report.rows.map(({ label }) => label)).toEqual(["A8", "A7"]);
  expect([0, 1, 3, 4, 7].map((index) => report.teamNotesOf(ALL[index]))).toEqual([
    ["Through Slow payer", "Assigned to Ed"],
    [],
    ["Through a deleted link", "Shown to all guests"],
    ["Team only"],
    ["Team only"],
  ]);
});

it("puts a client's earlier comments at their new times, and no hidden ones", () => {
  const spans = [{ kind: "same", start: 3, end: 9, fromStart: 0, fromEnd: 6 }];
  const versions = [...only(ALL).versions, { videoId: "v2", version: 2, comments: [] }];
  const { rows } = clientReport(
    subject,
    { versions, maps: new Map([["v1", { status: "ready", spans }]]) },
    NO_FILTER,
    "b",
  );
  expect(rows.map(({ thread }) => [thread.id, thread.timestampSeconds, thread.replies.length])).toEqual([
    ["done", 4, 0],
    ["own", 4, 1],
    ["shared", 4, 0],
  ]);
});
