import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { filterLinks, listLinks, searchLinks } from "./listed-links.ts";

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
const all = listLinks(groups, "Newest");

it("sorts links across videos, and shows a pinned one under its own version", () => {
  expect(all.map(({ link: { id }, target }) => `${id} ${target.id}`)).toEqual([
    "Agency rough",
    "Board finals",
    "Client film",
  ]);
  expect(idsOf(listLinks(groups, "Title"))).toEqual(["Board", "Client", "Agency"]);
  expect(idsOf(listLinks(groups, "Ending first"))).toEqual(["Agency", "Client", "Board"]);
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
  const shown = (filter) => idsOf(filterLinks(all, filter, { now: 0, userId: "me" }));
  expect(["Active", "Ending soon", "Ended"].map(shown)).toEqual([
    ["Client"],
    ["Client"],
    ["Agency", "Board"],
  ]);
});
