import { expect, it } from "vitest";
import { titleFrom } from "./titles.ts";

it.each([
  ["(3) Launch cut | Acme Wiki", "Launch cut"],
  ["(99+) Launch cut - YouTube", "Launch cut"],
  ["Launch cut on Vimeo", "Launch cut"],
  ["Acme | Launch cut", "Launch cut"],
  ["Launch cut – Acme", "Launch cut"],
  ["Launch cut - final", "Launch cut - final"],
  ["Take (3) of the launch", "Take (3) of the launch"],
  ["Acme", "Acme"],
  ["", ""],
])("reads the page title %j as %j", (page, expected) => {
  expect(titleFrom({ own: [], page, site: ["acme", "youtube", ""] })).toBe(expected);
});

it.each(["Video Player", "YouTube video player", "video", "Lecteur vidéo", " - "])(
  "takes the label %j for no name",
  (label) => {
    expect(titleFrom({ own: [label], page: "Launch cut", site: [] })).toBe("Launch cut");
    expect(titleFrom({ own: [label, "Video 2"], page: "Launch cut", site: [] })).toBe("Video 2");
  },
);

it.each([
  ["Player", ""],
  ["Brightcove Player", ""],
  ["JW Player 8", ""],
  ["Video | Acme", ""],
  ["Acme", ""],
  ["embed.html", ""],
  ["Document", ""],
  ["Launch cut on Vimeo", "Launch cut"],
  ["Player of the year", "Player of the year"],
])("reads a frame's title %j as %j", (page, expected) => {
  expect(titleFrom({ own: [], page, site: ["acme"], isFramed: true })).toBe(expected);
});
