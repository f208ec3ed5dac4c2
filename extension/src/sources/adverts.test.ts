import { expect, it } from "vitest";
import { isAdvertAddress, isAdvertLabel, isAdvertName } from "./adverts.ts";

it("knows an advert's container from a player that shows adverts", () => {
  const containers = ["ima-ad-container", "adContainer", "plyr__ads", "preroll", "AMP-AD"];
  const others = [
    "vjs-ad-playing",
    "ad-showing",
    "has-ads",
    "header",
    "download",
    "lead-video",
    "css-1ad3",
    "",
  ];
  expect([...containers, ...others].filter(isAdvertName)).toEqual(containers);
});

it("knows an advert's label from a film's name", () => {
  const labels = ["Advertisement", " Werbung ", "Ad 1 of 2"];
  expect([...labels, "Spring advert", "Ad Astra", "Ad 2", null].filter(isAdvertLabel)).toEqual(labels);
});

it("knows an advert's host", () => {
  const addresses = ["https://s0.2mdn.net/a.mp4", "https://not2mdn.net/a.mp4", ""];
  expect(addresses.map(isAdvertAddress)).toEqual([true, false, false]);
});
