import { EncodedPacket } from "mediabunny";
import { expect, it } from "vitest";
import { opusDuration, steadySound } from "./steady-sound.ts";

/** Packets of 60 ms, as Chromium records them. Gives when each that is kept would be heard, beside its timestamp. */
async function heardAt(timestamps) {
  const packets = timestamps.map(
    (time, index) => new EncodedPacket(new Uint8Array([0xff, 3, index]), "key", time, 0),
  );
  const heard = [];
  let played = 0;
  for await (const { data } of steadySound(packets)) {
    if (data[0] === 0xff) {
      heard.push([Math.round(1000 * timestamps[data[2]]), Math.round(1000 * played)]);
    }
    played += opusDuration(data);
  }
  return heard;
}

it("leaves jitter alone", async () => {
  expect(await heardAt([0, 0.067, 0.114])).toEqual([
    [0, 0],
    [67, 60],
    [114, 120],
  ]);
});

it("fills a hole, so that what follows is not early", async () => {
  expect(await heardAt([0.04, 0.1, 0.26])).toEqual([
    [40, 40],
    [100, 100],
    [260, 260],
  ]);
});

it("drops an overlap, so that what follows is not late", async () => {
  expect(await heardAt([0, 0.03, 0.09])).toEqual([
    [0, 0],
    [90, 90],
  ]);
});

it.each([0.059, 0.061])("does not let small errors add up, with a packet every %f s", async (interval) => {
  const heard = await heardAt(Array.from({ length: 250 }, (_, index) => index * interval));
  expect(heard.length).toBeGreaterThan(225);
  expect(Math.max(...heard.map(([due, played]) => Math.abs(due - played)))).toBeLessThanOrEqual(15);
});
