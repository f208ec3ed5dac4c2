import { expect, it } from "vitest";
import { cachedCard, toCard } from "./card.ts";

const NOW = 1000;
const row = (id, value, facts = {}) => ({ id, value, facts, waiting: [], problem: null });
const version = (id, createdAt, status = "ready") =>
  row(id, { title: "Film", stackId: "v1", createdAt, source: { kind: "upload" } }, { media: { status } });
const link = (id, value = {}) =>
  row(id, { videoId: "v1", stackId: "v1", createdAt: 30, expiresAt: null, ...value });

function sources({ links = [], status = "ready", ...rest } = {}) {
  const versions = [version("v1", 10), version("v2", 20, status)];
  return { video: versions[1], stack: { video: versions[1], versions, links }, ...rest };
}

const cardOf = (options) => toCard(sources(options), NOW);

it("is with the client only while an open link shows the newest version", () => {
  const options = [
    {},
    { versions: "all" },
    { versions: "pinned" },
    { expiresAt: NOW },
    { closedBy: "trash" },
  ];
  const cards = options.map((value) => cardOf({ links: [link("a", value)] }));
  expect(cards.map(({ stage, link: copied }) => [stage, copied?.id])).toEqual([
    ["withClient", "a"],
    ["withClient", "a"],
    ["notShared", undefined],
    ["notShared", undefined],
    ["notShared", undefined],
  ]);
});

it("copies the link that will show a version that is still uploading", () => {
  expect(cardOf({ links: [link("a")], status: "uploading" })).toMatchObject({
    stage: "notShared",
    link: { id: "a" },
  });
});

it("counts a collection's link for the status, but never copies it", () => {
  const links = [link("a", { videoId: "set", stackId: undefined, showsCollection: true })];
  const card = cardOf({ collection: { video: row("set", {}), versions: [], links } });
  expect([card.stage, card.link]).toEqual(["withClient", undefined]);
});

it("counts as shared before if its link has ended or is pinned, or its collection's is open", () => {
  const collectionWith = (links) => ({
    collection: { video: row("set", { title: "Finals" }), versions: [], links },
  });
  const ofCollection = link("a", { videoId: "set", stackId: undefined, showsCollection: true });
  const cards = [
    {},
    collectionWith([]),
    collectionWith([ofCollection]),
    { links: [link("a", { expiresAt: NOW })] },
    { links: [link("a", { versions: "pinned" })] },
  ].map(cardOf);
  expect(cards.map(({ wasShared }) => wasShared)).toEqual([false, false, true, true, true]);
  expect(cards[1].collectionTitle).toBe("Finals");
});

it("copies the newest link, and shows a lock only if every link is guarded", () => {
  const guarded = link("guarded", { password: "sealed", createdAt: 40 });
  expect(cardOf({ links: [link("open"), guarded] })).toMatchObject({ link: guarded, isGuarded: false });
  expect(cardOf({ links: [guarded] }).isGuarded).toBe(true);
});

it("takes its status and its last event from the review", () => {
  const review = {
    threads: [{ id: "a" }, { id: "b" }, { id: "c", resolved: true }],
    lastComment: { authorName: "Editor", at: 50 },
    verdicts: [{ verdict: "changesRequested", authorName: "Client", at: 60 }],
  };
  expect(cardOf({ reviews: [undefined, review] })).toMatchObject({
    stage: "needsUs",
    openComments: 2,
    lastEvent: { type: "changesRequested", by: "Client" },
  });
});

it("counts the open comments of earlier versions, copies once, but not their verdicts", () => {
  const copyOf = (commentId, state) => ({
    id: `copy of ${commentId}`,
    copiedFrom: { videoId: "v1", commentId },
    ...state,
  });
  const first = {
    threads: ["open", "copied", "done as a copy", "deleted as a copy"].map((id) => ({ id })),
    lastComment: { authorName: "Client", at: 50 },
    verdicts: [{ verdict: "approved", authorName: "Client", at: 60 }],
  };
  const second = {
    threads: [
      copyOf("copied"),
      copyOf("done as a copy", { resolved: true }),
      copyOf("deleted as a copy", { deleted: true }),
    ],
    verdicts: [],
  };
  expect(cardOf({ reviews: [first, second] })).toMatchObject({
    stage: "needsUs",
    openComments: 2,
    lastEvent: { type: "comment", at: 50 },
  });
});

it("is worked out again only when its sources change, or its link expires", () => {
  const given = sources({ links: [link("a", { expiresAt: NOW + 5 })] });
  const card = cachedCard(given, NOW);
  expect(cachedCard({ ...given }, NOW + 4)).toBe(card);
  expect(cachedCard(given, NOW + 5).stage).toBe("notShared");
  const reviews = [{ threads: [{ id: "a" }], verdicts: [] }, undefined];
  const reviewed = cachedCard({ ...given, reviews }, NOW + 5);
  expect(reviewed.stage).toBe("needsUs");
  expect(cachedCard({ ...given, reviews: [...reviews] }, NOW + 5)).toBe(reviewed);
});
