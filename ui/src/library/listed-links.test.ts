import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { countLinks, filterLinks, followLinks, searchLinks } from "./listed-links.ts";

const TOKEN = "a1".repeat(16);
const row = (id, value, facts = {}) => ({ id, value, facts, waiting: [], problem: null });
const link = (id, createdAt, value = {}, facts = {}) =>
  row(id, { label: id, createdAt, expiresAt: null, ...value }, facts);
const rough = row("rough", { title: "Rough", source: {}, pageUrl: "https://intranet.example/" });
const film = row("film", { title: "Café film", source: {} });
const groups = [
  {
    video: film,
    versions: [rough, film],
    links: [
      link("Client", 1, { expiresAt: DAY, token: TOKEN }),
      link("Agency", 3, { versions: "pinned", videoId: "rough", expiresAt: -1 }, { views: { viewCount: 4 } }),
    ],
  },
  {
    video: row("finals", { title: "Bank finals" }),
    versions: [],
    links: [link("Board", 2, { closedBy: "trash" })],
  },
];
const idsOf = (links) => links.map((each) => each.link.id);
const listLinks = (sort) => followLinks(sort, "me")(groups, 0);
const all = listLinks("Newest");

it("sorts links across videos, and shows a pinned one under its own version", () => {
  expect(all.map(({ link: { id }, target }) => `${id} ${target.id}`)).toEqual([
    "Agency rough",
    "Board finals",
    "Client film",
  ]);
  expect(idsOf(listLinks("Title"))).toEqual(["Board", "Client", "Agency"]);
  expect(idsOf(listLinks("Ending first"))).toEqual(["Agency", "Client", "Board"]);
});

it("finds links by label, title, site and address", () => {
  const queries = [
    "cafe CLIENT",
    "https://intranet.example",
    `https://review.example/share/${TOKEN}`,
    "bank client",
  ];
  expect(queries.map((query) => idsOf(searchLinks(all, query)))).toEqual([
    ["Client"],
    ["Agency", "Client"],
    ["Client"],
    [],
  ]);
});

it("counts a closed link as ended", () => {
  const shown = (filter) => idsOf(filterLinks(all, filter));
  expect(["Active", "Ending soon", "Ended"].map(shown)).toEqual([
    ["Client"],
    ["Client"],
    ["Agency", "Board"],
  ]);
});

it("keeps an edited link's place among equals, and drops a deleted group", () => {
  const list = followLinks("Most viewed", "me");
  const before = list(groups, 0);
  const edited = { ...groups[1], links: [link("Board", 2, { label: "Directors" })] };
  const after = list([groups[0], edited], 0);
  expect(after.map((each) => each.link.value.label)).toEqual(["Agency", "Directors", "Client"]);
  expect(after[0]).toBe(before[0]);
  expect(idsOf(list([edited], 0))).toEqual(["Board"]);
});

it("moves a link between the filters as time passes, and is otherwise the same list", () => {
  const timed = [
    { ...groups[1], links: [link("Board", 1, { expiresAt: 5 * DAY }, { lock: { lockedUntil: DAY } })] },
  ];
  const list = followLinks("Newest", "me");
  const passedOn = (day) =>
    ["Locked", "Active", "Ending soon", "Ended"].filter((name) => countLinks(list(timed, day * DAY), name));
  expect(list(timed, 0)).toBe(list(timed, DAY - 1));
  expect([0, 1, 2, 5].map(passedOn)).toEqual([
    ["Locked", "Active"],
    ["Active"],
    ["Active", "Ending soon"],
    ["Ended"],
  ]);
});
