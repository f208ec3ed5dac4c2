import { expect, it } from "vitest";
import { clusterMarkers } from "./cluster-markers.ts";

const clustersOf = (times: number[]) =>
  clusterMarkers(
    times.map((timestampSeconds) => ({ timestampSeconds })),
    60,
    2,
  ).map((cluster) => cluster.map(({ timestampSeconds }) => timestampSeconds));

it("joins close comments, without chaining a dense run into one marker", () => {
  expect(clustersOf([0, 1, 2, 3, 10])).toEqual([[0, 1], [2, 3], [10]]);
});

it("puts comments past the video's end in one marker", () => {
  expect(clustersOf([59, 70, 90])).toEqual([[59, 70, 90]]);
});
