import { expect, it } from "vitest";
import { chooseVideos } from "./choose-videos.ts";
import { KIND_NAMES } from "./kinds.ts";

const STARTS = { gif: "GIF89a", jpg: "\xff\xd8\xff\xe0", pdf: "%PDF-1.7", txt: "Notes" };
const file = (name) => ({
  name,
  path: name,
  readStart: async () => new Uint8Array(Buffer.from(STARTS[name.slice(-3)], "latin1")),
});

async function drop(...names) {
  const folder = { ...file("Job"), list: async () => names.map(file) };
  const { chosen, leftOut } = await chooseVideos([folder], { otherwise: KIND_NAMES });
  return [chosen.map(({ item }) => item.name), leftOut.map(({ name }) => name)];
}

it("leaves the thumbnails and paperwork of a dropped folder of videos", async () => {
  expect(await drop("a.gif", "a.jpg", "bill.pdf")).toEqual([["a.gif"], ["a.jpg", "bill.pdf"]]);
});

it("takes the other kinds from a dropped folder with no video", async () => {
  expect(await drop("b10.jpg", "b2.jpg", "c.pdf", "d.txt")).toEqual([
    ["b2.jpg", "b10.jpg", "c.pdf"],
    ["d.txt"],
  ]);
  await expect(drop("d.txt")).rejects.toThrow("There is no video, sound, image or PDF in Job.");
});
