import { expect, it } from "vitest";
import { FITNESS } from "../stacks.ts";
import { linkEffects } from "./link-effects.ts";
import { SharingState } from "./sharing-state.ts";

const video = (id, stackId, stackedAt, more = {}) => ({
  id,
  stackId,
  stackedAt,
  fitness: FITNESS.whole,
  trashId: null,
  trashedFrom: null,
  ...more,
});
const link = (id, versions, more) => ({
  ...{
    id,
    versions,
    anchorId: null,
    collectionId: null,
    stackId: null,
    pinnedTo: null,
    closedBy: null,
    isInactive: false,
  },
  ...more,
});

const ON_CUT = { anchorId: "cut1", stackId: "cut" };

/** A client's cut in two versions, filed in a shared collection, beside an internal rough. */
const team = (second = {}) =>
  new SharingState({
    videos: [video("cut1", "cut", 1), video("cut2", "cut", 2, second), video("rough", "rough", 1)],
    links: [
      link("newest", "latest", ON_CUT),
      link("every", "all", ON_CUT),
      link("pinned", "pinned", ON_CUT),
      link("expired", "all", { ...ON_CUT, isInactive: true }),
      link("director", "latest", { anchorId: "rough", stackId: "rough" }),
      link("agency", "latest", { collectionId: "job" }),
    ],
    collections: [{ id: "job", trashId: null }],
    placements: [{ id: "cut", collectionId: "job", position: 1 }],
  });

const effectsOf = (change, state = team()) =>
  linkEffects(state, change, 10).map(({ linkId, gains, loses, closes }) =>
    [
      linkId,
      ...gains.map((id) => `+${id}`),
      ...loses.map((id) => `-${id}`),
      ...(closes ? ["closes"] : []),
    ].join(" "),
  );

it.each([
  [
    { type: "addVersion", stackId: "cut", videoId: "cut3" },
    ["newest +cut3 -cut2", "every +cut3", "agency +cut3 -cut2"],
  ],
  [{ type: "move", videoIds: ["cut1", "cut2"], stackId: "rough" }, ["director +cut2 -rough", "agency -cut2"]],
  [
    { type: "move", videoIds: ["cut1", "cut2"], stackId: "rough", followLinks: ["every", "pinned"] },
    ["every +rough", "director +cut2 -rough", "agency -cut2"],
  ],
  [{ type: "move", videoIds: ["cut1"], stackId: null }, ["every -cut1"]],
  [{ type: "trash", videoIds: ["cut2"] }, ["newest +cut1 -cut2", "every -cut2", "agency +cut1 -cut2"]],
  [
    { type: "trash", videoIds: ["cut1", "cut2"] },
    ["newest -cut2 closes", "every -cut1 -cut2 closes", "pinned -cut1 closes", "agency -cut2"],
  ],
  [{ type: "place", stackIds: ["rough"], collectionId: "job" }, ["agency +rough"]],
  [{ type: "trashCollection", collectionId: "job" }, ["agency -cut2 closes"]],
  [{ type: "chooseVersions", linkId: "pinned", versions: "all" }, ["pinned +cut2"]],
])("says what each link gains and loses by %j", (change, expected) => {
  expect(effectsOf(change)).toEqual(expected);
});

it("counts an unfinished upload as shown only where it is about to join a stack", () => {
  const uploading = team({ fitness: FITNESS.waiting });
  expect(effectsOf({ type: "delete", videoIds: ["cut2"] }, uploading)).toEqual(["every -cut2"]);
  expect(effectsOf({ type: "move", videoIds: ["cut2"], stackId: "rough" }, uploading)).toEqual([
    "every -cut2",
    "director +cut2 -rough",
  ]);
});
