import { expect, it } from "vitest";
import { parseRoute, routeHash } from "./library-route.ts";

it.each([
  ...["videos", "projects", "links", "trash", "activity", "members", "settings", "account", "server"].map(
    (page) => [`#${page}`, { page }],
  ),
  ["#video/v1", { page: "video", id: "v1" }],
  ["#video/v1/c1", { page: "video", id: "v1", commentId: "c1" }],
  ["#video/v1/t=3.250", { page: "video", id: "v1", at: 3.25 }],
  ["#project/p1", { page: "project", id: "p1" }],
  ["#collection/k1", { page: "collection", id: "k1" }],
  ["#join/invite", { page: "join", id: "invite" }],
  ["#reset/token", { page: "reset", id: "token" }],
])("reads and writes %s", (hash, route) => {
  expect(parseRoute(hash)).toEqual(route);
  expect(routeHash(route)).toBe(hash);
});

it.each(["", "#", "#nowhere/1", "#constructor", "#sso/code"])("leads from '%s' to the videos", (hash) => {
  expect(parseRoute(hash)).toEqual({ page: "videos" });
});

it("tolerates a missing id and extra segments", () => {
  expect(parseRoute("#video")).toEqual({ page: "video", id: "" });
  expect(parseRoute("#trash/more")).toEqual({ page: "trash" });
});
