import { expect, it } from "vitest";
import { chooseVideo } from "./choose-video.ts";

const [film, trailer] = ["film", "trailer"].map((id) => ({ id, elementId: `<${id}>` }));
const advert = { id: "advert", elementId: "<advert>", isAdvert: true };

it("follows the video that was picked or played, and else the most prominent", () => {
  expect(chooseVideo([film, trailer], { videoId: "trailer" })).toBe(trailer);
  expect(chooseVideo([film, trailer], { videoId: "gone", elementId: "<trailer>" })).toBe(trailer);
  expect(chooseVideo([film, trailer], { videoId: "gone" })).toBe(film);
});

it("follows an advert only if it is picked, even one in the film's own element", () => {
  expect(chooseVideo([advert], { videoId: "film", elementId: "<advert>" })).toBeUndefined();
  expect(chooseVideo([film, advert], { videoId: "advert" })).toBe(advert);
});
