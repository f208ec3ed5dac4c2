import { routeHash } from "@reelpass/shared/library-route";
import { expect, it } from "vitest";
import { find, SECTIONS } from "./find.ts";
import { indexComments, indexTeam } from "./search-index.ts";

const TOKEN = "a1".repeat(16);
const row = (id, value) => ({ id, value: { createdAt: 1, ...value }, facts: {}, waiting: [] });
const video = (id, title, more = {}) => row(id, { title, source: {}, ...more });
const comment = (id, videoId, text, more = {}) => ({
  ...{ id, videoId, text, authorName: "Client", parentId: null, timestampSeconds: 35, createdAt: 1 },
  ...more,
});

const sources = {
  team: indexTeam({
    videos: [
      video("v1", "Café rough", { pageUrl: "https://intranet.example/films" }),
      video("v2", "Café film", { stackId: "v1", stackedAt: 2, createdAt: 2 }),
    ],
    collections: [row("c", { title: "Cafe finals" })],
    projects: [row("p", { title: "CAFÉ" })],
    links: [
      row("l", { videoId: "v1", label: "Agency", token: TOKEN }),
      row("gone", { videoId: "trashed", label: "Agency" }),
    ],
  }),
  comments: indexComments([
    comment("kept", "v1", "The café is too dark"),
    comment("deleted", "v1", "café", { deleted: true }),
    comment("hidden", "trashed", "café"),
  ]),
  captions: [],
};

const places = (query, more = {}) =>
  SECTIONS.flatMap((section) =>
    find({ ...sources, ...more }, query, section, 5).map(({ route }) => routeHash(route)),
  );

it("finds each kind once, at its place, and nothing that is deleted or in the trash", () => {
  const captions = ["v2", "trashed"].map((videoId) => ({
    videoId,
    language: "en",
    start: 4.5,
    text: "Café",
  }));
  expect(places("cafe", { captions })).toEqual([
    "#video/v2",
    "#project/p",
    "#collection/c",
    "#video/v1/kept",
    "#video/v2/t=4.500",
  ]);
});

it("opens an earlier version if only it has the title", () => {
  expect(places("rough")).toEqual(["#video/v1"]);
});

it.each(["agency", "agency café", "https://intranet.example", `https://review.example/share/${TOKEN}?t=3`])(
  "finds a link by “%s”",
  (query) =>
    expect(find(sources, query, "Links", 5)).toMatchObject([{ text: "Agency", route: { id: "v2" } }]),
);

it("says who wrote a comment, on which version and when", () => {
  expect(find(sources, "dark client", "Comments", 5)).toMatchObject([
    { detail: "Client · Café rough v1", moment: "0:35" },
  ]);
});

it("offers the newest videos before anything is typed", () => {
  expect(places(" ")).toEqual(["#video/v2"]);
});

it("gives the newest of many matches, whatever their order", () => {
  const comments = indexComments(
    Array.from({ length: 1000 }, (_, index) => (index * 37) % 1000).map((at) =>
      comment(`${at}`, "v1", "Dark", { createdAt: at }),
    ),
  );
  expect(find({ ...sources, comments }, "dark", "Comments", 3).map(({ key }) => key)).toEqual([
    "999",
    "998",
    "997",
  ]);
});

it("finds a comment that was copied forward once, as its copy", () => {
  const copiedFrom = { videoId: "v1", commentId: "original" };
  const comments = indexComments([
    comment("original", "v1", "Louder drums"),
    comment("copy", "v2", "Louder bass", { copiedFrom }),
  ]);
  expect(places("louder", { comments })).toEqual(["#video/v2/copy"]);
  expect(places("drums", { comments })).toEqual(["#video/v1/original"]);
});
