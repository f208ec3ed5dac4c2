import { writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import sharp from "sharp";
import { expect, it, onTestFinished, vi } from "vitest";
import { near, pixelAt, shareFile } from "../../testing/kinds.ts";
import { pdfOf } from "../../testing/pdf-of.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";
import { readVideo } from "../catalog/videos.ts";

/** A red square in the bottom left corner. */
const draws = "1 0 0 rg 0 0 100 100 re f";

it("draws each page upright at the size that it states, with tiles for a large sheet", async () => {
  const pages = [
    { draws },
    { draws, entries: "/MediaBox[0 0 595.276 841.89]/Rotate 90" },
    { draws, entries: "/MediaBox[0 0 400 400]/CropBox[0 0 100 50]" },
    { draws, entries: "/MediaBox[0 0 14400 7200]" },
  ];
  const forgery = "/Info<</Title(x\nPages: 1\nPage 1 size: 1 x 1 pts\nPage 1 rot: 0)>>";
  const shown = await shareFile(await testServer(), pdfOf(pages, forgery));
  expect(shown).toMatchObject({ kind: "document", playbackUrl: null, files: [], downloadUrl: null });
  expect(shown.pages.map(({ width, height }) => `${width}x${height}`)).toEqual([
    "2560x1280",
    "2560x1810",
    "2560x1280",
    "10240x5120",
  ]);
  for (const [url, width, height, left, top] of [
    [shown.pages[0].url, 2560, 1280, 10, 1270],
    [shown.pages[1].url, 2560, 1810, 10, 10],
    [shown.pages[2].url, 2560, 1280, 2550, 10],
    [`${shown.pages[3].tilesUrl}/0-0-4`, 1024, 1024, 10, 1010],
  ]) {
    const { bytes } = await shown.get(url);
    expect(await sharp(bytes).metadata()).toMatchObject({ width, height });
    expect(await pixelAt(bytes, left, top)).toEqual(near(255, 0, 0));
  }
  expect(await sharp(await shown.poster()).metadata()).toMatchObject({ format: "jpeg", width: 1280 });
});

it("is ready before its last page is drawn, draws that on request, and tells devices the count", async () => {
  const server = await testServer();
  const shown = await shareFile(server, pdfOf(Array(300).fill({ draws })));
  expect((await server.storedFiles("segment")).map(({ name }) => name)).not.toContain("pages/300/whole");
  expect(await shown.get(shown.pages[299].url)).toMatchObject({ status: 200, type: "image/jpeg" });
  const facts = await server.sql.selectFrom("facts").selectAll().where("kind", "=", "media").execute();
  expect(JSON.stringify(facts)).toMatch(/mediaKind\W+document\W+pageCount\W+300/);
});

it("gives up on a page that keeps crashing Poppler, and still draws the others", async () => {
  const server = await testServer();
  const folder = await temporaryFolder();
  const script = `#!/bin/sh\n[ "$2" = 2 ] && kill -ABRT $$\nPATH="${process.env.PATH}" exec pdftoppm "$@"`;
  await writeFile(join(folder, "pdftoppm"), script, { mode: 0o755 });
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PATH", folder + delimiter + process.env.PATH);
  const { pages, get } = await shareFile(server, pdfOf([{}, {}, {}]));
  const statuses = [];
  for (const index of [1, 1, 1, 1, 2]) {
    statuses.push((await get(pages[index].url)).status);
  }
  expect(statuses).toEqual([503, 503, 422, 422, 200]);
});

it("makes a small still of a page, for a comment on an earlier version", async () => {
  const server = await testServer();
  const { videoId } = await shareFile(server, pdfOf([{}, { draws }]));
  const { stills, database } = server.running.services;
  const video = await readVideo(database, videoId);
  expect(await stills.canTake(video)).toBe(true);
  const still = await stills.read(video, 0, "asker", 2);
  expect(await sharp(still).metadata()).toMatchObject({ format: "jpeg", width: 640 });
  expect(await pixelAt(still, 10, 310)).toEqual(near(255, 0, 0));
});

it("says when a PDF is locked, damaged or too long", async () => {
  const server = await testServer();
  const hex = "ab".repeat(32);
  const lock = `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${hex}>/U<${hex}>>>/ID[<00><00>]`;
  for (const [bytes, message] of [
    [pdfOf([{}], lock), "locked with a password"],
    [pdfOf([{}]).subarray(0, 60), "damaged"],
    [pdfOf([]), "damaged"],
    [pdfOf(Array(1001).fill({})), "1001 pages. The limit is 1000"],
  ]) {
    expect(await shareFile(server, bytes)).toMatchObject({
      status: "failed",
      error: expect.stringContaining(message),
    });
  }
  expect(server.logs.join("")).not.toContain("a job failed");
});

it("says when the server has no Poppler, and draws the PDF on a retry once it has", async () => {
  const server = await testServer();
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PATH", await temporaryFolder());
  const shown = await shareFile(server, pdfOf([{}]));
  expect(shown.error).toContain("no Poppler");
  vi.unstubAllEnvs();
  await server.owner.call("POST", `/videos/${shown.videoId}/retry`);
  await expect.poll(shown.read).toMatchObject({ status: "ready", pages: [{ width: 2560 }] });
});
