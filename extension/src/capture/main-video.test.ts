import { expect, it } from "vitest";
import { byProminence, plausibleVideos } from "./main-video.ts";

function video(id, { left = 0, width = 640, frameId = 0, ...rest } = {}) {
  const box = { left, right: left + width, top: 0, bottom: width / 2 };
  return { id, box, area: (width * width) / 2, tabFrame: { frameId }, duration: 15, ...rest };
}

const film = video("film", { duration: 40 });
const PLAYING = { isPlaying: true };
const UNATTENDED = { isPlaying: true, isUnattended: true };
const plausible = (other, clicked = undefined) =>
  plausibleVideos([other, film].sort(byProminence), clicked).map(({ id }) => id);

it.each([
  ["a marked advert over it", { ...PLAYING, isAdvert: true }, ["film"]],
  ["a background loop", { ...UNATTENDED, isBackground: true, width: 1200 }, ["film"]],
  ["a thumbnail beside it", { left: 700, width: 200 }, ["film"]],
  ["a video that is being watched beside it", { ...PLAYING, left: 700 }, ["other"]],
  ["a silent video that plays over it", UNATTENDED, ["film", "other"]],
  ["a silent video that plays in a corner", { ...UNATTENDED, left: 700, width: 200 }, ["film", "other"]],
  ["a video that plays aloud over it", PLAYING, ["other", "film"]],
  ["a video of its size that plays in a frame", { ...PLAYING, frameId: 1 }, ["other", "film"]],
  ["a paused video of its size beside it", { left: 700 }, ["film", "other"]],
])("weighs a paused film against %s", (_, other, expected) => {
  expect(plausible(video("other", other))).toEqual(expected);
});

it("takes a right click at its word, unless a film lies under the video that was clicked", () => {
  const [over, beside] = [0, 700].map((left) => video("advert", { isAdvert: true, left }));
  expect(plausible(over, over)).toEqual(["film", "advert"]);
  expect(plausible(beside, beside)).toEqual(["advert"]);
  expect(plausible(over, film)).toEqual(["film"]);
});
