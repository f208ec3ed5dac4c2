import { expect, it } from "vitest";
import { near, pixelAt, shareFile } from "../../testing/kinds.ts";
import { offlineDevice } from "../../testing/offline.ts";
import { pdfOf } from "../../testing/pdf-of.ts";
import { testServer } from "../../testing/test-server.ts";

it("lists a file for each page of a PDF, in order", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const pages = ["1 0 0", "0 0 1"].map((color) => ({ draws: `${color} rg 0 0 400 200 re f` }));
  const { videoId } = await shareFile(server, pdfOf(pages));
  const device = offlineDevice(server.url, server.owner, videoId);
  const { playback, files } = await device.ask();
  const urls = playback.pages.map(({ url }) => url);
  expect(files.filter(({ role }) => role === "page").map(({ url }) => url)).toEqual(urls);
  const colors = await Promise.all(urls.map(async (url) => pixelAt((await device.get(url)).bytes, 10, 10)));
  expect(colors).toEqual([near(255, 0, 0), near(0, 0, 255)]);
});
