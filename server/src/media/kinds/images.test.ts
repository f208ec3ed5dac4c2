import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { expect, it } from "vitest";
import { marked, near, pixelAt, shareFile } from "../../testing/kinds.ts";
import { clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";

const plain = (background, channels: 3 | 4 = 3) =>
  sharp({ create: { width: 64, height: 48, channels, background } });

it("shows a photo upright, and gives a guest nothing of the original or its metadata", async () => {
  const server = await testServer();
  const photo = await marked(400, 200)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: "SECRET" }, IFD3: { GPSLatitude: "51/1 30/1 0/1" } })
    .jpeg()
    .toBuffer();
  expect(photo.includes("SECRET")).toBe(true);
  const shown = await shareFile(server, photo);
  expect(shown).toMatchObject({ kind: "image", width: 200, height: 400, playbackUrl: null, files: [] });
  expect(shown.pages).toEqual([{ url: expect.any(String), width: 200, height: 400 }]);
  for (const bytes of [(await shown.get(shown.pages[0].url)).bytes, await shown.poster()]) {
    expect(await pixelAt(bytes, 150, 50)).toEqual(near(255, 0, 0));
    expect(await sharp(bytes).metadata()).not.toHaveProperty("exif");
    expect(bytes.includes("SECRET")).toBe(false);
  }
  const statusOf = async (name) => (await shown.get(shown.pages[0].url.replace("pages/1", name))).status;
  const names = ["video", "original", "download", "pages/2", "pages/0", "pages/1/tiles/0-0-0", "waveform"];
  expect(await Promise.all(names.map(statusOf))).toEqual([404, 404, 403, 404, 404, 404, 404]);
});

it.each([
  ["Display P3", (image) => image.withIccProfile("p3").jpeg({ quality: 100 })],
  ["16-bit Display P3", (image) => image.toColourspace("rgb16").withIccProfile("p3").png()],
  ["16-bit", (image) => image.toColourspace("rgb16").tiff({ compression: "lzw" })],
  ["WebP", (image) => image.webp({ lossless: true })],
  ["AVIF", (image) => image.avif({ quality: 100 })],
  ["one-frame GIF", (image) => image.gif()],
])("shows a %s image in the right colours", async (_, encode) => {
  const shown = await shareFile(await testServer(), await encode(plain("#b45a46")).toBuffer());
  expect(shown).toMatchObject({ status: "ready", kind: "image" });
  expect(await pixelAt((await shown.get(shown.pages[0].url)).bytes)).toEqual(near(180, 90, 70));
});

it("shows a camera's Adobe RGB, which only its EXIF names, in the right colours", async () => {
  const jpeg = await plain("#9f5b48").jpeg({ quality: 100 }).toBuffer();
  const [first, exif, index] = [
    "0001 8769 0004 00000001 0000001a 00000000",
    "0001 a005 0004 00000001 0000002c 00000000",
    "0001 0001 0002 00000004 52303300 00000000",
  ];
  const segment = `ffe1 0046 457869660000 4d4d002a00000008 ${first} ${exif} ${index}`.replaceAll(" ", "");
  const photo = Buffer.concat([jpeg.subarray(0, 2), Buffer.from(segment, "hex"), jpeg.subarray(2)]);
  const shown = await shareFile(await testServer(), photo);
  expect(await pixelAt((await shown.get(shown.pages[0].url)).bytes)).toEqual(near(180, 90, 70));
});

it("draws an SVG with a photo of over 10 MB in it", async () => {
  const photo = await marked(1800, 1800).png({ compressionLevel: 0 }).toBuffer();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20">
    <image width="20" height="20" href="data:image/png;base64,${photo.toString("base64")}"/></svg>`;
  const shown = await shareFile(await testServer(), Buffer.from(svg));
  expect(await pixelAt((await shown.get(shown.pages[0].url)).bytes, 100, 100)).toEqual(near(255, 0, 0));
});

it("keeps the extension in a title, in a download and in a ZIP, if it is true of the file", async () => {
  const server = await testServer();
  const photo = await plain("#f00").jpeg().toBuffer();
  for (const [title, name] of [
    ["Photo.jpeg", "Photo.jpeg"],
    ["Photo.tiff", "Photo.tiff.jpg"],
  ]) {
    const { guest, downloadUrl } = await shareFile(server, photo, { title, allowDownload: true });
    const { headers } = await guest("GET", downloadUrl.split("/api/v1")[1]);
    expect(headers.get("content-disposition")).toContain(`"${name}"`);
    expect((await guest("GET", "/grant/download")).text).toMatch(new RegExp(`${name}(?!\\.)`));
  }
});

it("shows CMYK as its ink prints, and not as the pure colour of a screen", async () => {
  const cmyk = await plain("#0ff").withIccProfile("cmyk").jpeg({ quality: 100 }).toBuffer();
  const shown = await shareFile(await testServer(), cmyk);
  const { bytes } = await shown.get(shown.pages[0].url);
  expect((await sharp(bytes).metadata()).space).toBe("srgb");
  expect(await pixelAt(bytes)).toEqual(near(145, 205, 215));
});

it("refuses captions for an image", async () => {
  const server = await testServer();
  const { videoId } = await shareFile(server, await plain("#f00").png().toBuffer());
  const cue = "WEBVTT\n\n00:00.000 --> 00:01.000\nHello";
  const { status, text } = await server.owner.call("PUT", `/videos/${videoId}/captions/en`, cue, {
    "content-type": "text/vtt",
  });
  expect([status, text]).toEqual([400, expect.stringContaining("does not play")]);
});

it("keeps transparency, except in the poster", async () => {
  const shown = await shareFile(await testServer(), await plain("#ff000080", 4).png().toBuffer());
  const { type, bytes } = await shown.get(shown.pages[0].url);
  expect([type, await pixelAt(bytes)]).toEqual(["image/webp", near(255, 0, 0, 128)]);
  expect((await sharp(await shown.poster()).metadata()).format).toBe("jpeg");
});

it("serves the same tiles whether they were drawn ahead, or again after they were lost", async () => {
  const server = await testServer();
  const shown = await shareFile(
    server,
    await marked(1100, 5202).withMetadata({ orientation: 8 }).jpeg().toBuffer(),
  );
  const [{ url, tilesUrl, ...size }] = shown.pages;
  expect(size).toEqual({ width: 5202, height: 1100 });
  await expect.poll(async () => (await server.storedFiles("segment")).length).toBe(1 + 6 * 2 + 3);

  async function check() {
    for (const [address, width, height, colour] of [
      [url, 2560, 541, near(0, 0, 255)],
      [`${tilesUrl}/0-0-1`, 1024, 76, near(255, 0, 0)],
      [`${tilesUrl}/0-5-1`, 82, 76, near(0, 0, 255)],
      [`${tilesUrl}/1-2-0`, 553, 550, near(0, 0, 255)],
    ]) {
      const { bytes } = await shown.get(address);
      expect(await sharp(bytes).metadata()).toMatchObject({ width, height });
      expect(await pixelAt(bytes)).toEqual(colour);
    }
  }
  await check();
  for (const { key } of await server.storedFiles("segment")) {
    await rm(server.running.services.media.pathOf(key));
  }
  await check();
  for (const tile of ["2-0-0", "0-6-0", "0-0-2", "x"]) {
    expect((await shown.get(`${tilesUrl}/${tile}`)).status).toBe(404);
  }
});

it("draws an SVG without the files that it names, and never serves it as a page", async () => {
  const secret = join(await temporaryFolder(), "secret.png");
  await plain("#f00").toFile(secret);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><path d="M0 0h20v10H0z" fill="#00f"/>
    <image href="file://${secret}" width="20" height="10"/><script>alert(1)</script></svg>`;
  const shown = await shareFile(await testServer(), Buffer.from(svg), { allowDownload: true });
  expect(shown.pages).toMatchObject([{ width: 2560, height: 1280 }]);
  expect(await pixelAt((await shown.get(shown.pages[0].url)).bytes, 1280, 640)).toEqual(near(0, 0, 255));
  expect((await shown.get(shown.downloadUrl)).type).toBe("application/octet-stream");
});

it("refuses an image past the limit by its header, says when one is damaged, and takes another upload", async () => {
  const server = await testServer();
  const jpeg = await marked(400, 200).jpeg().toBuffer();
  const huge = Buffer.from(jpeg);
  huge.writeUInt32BE(20_000 * 0x10001, huge.indexOf("ffc00011", 0, "hex") + 5);
  expect((await shareFile(server, huge)).error).toContain(
    "20000 × 20000 pixels. The limit is 200 megapixels",
  );
  const cut = await shareFile(server, jpeg.subarray(0, jpeg.length / 2));
  expect(cut).toMatchObject({ status: "failed", kind: "image", error: expect.stringContaining("damaged") });
  await server.owner.client.videos.upload({ videoId: cut.videoId, path: clipPath() });
  await expect.poll(cut.read).toMatchObject({ status: "ready", kind: "video" });
  expect(server.logs.join("")).not.toContain("a job failed");
});

it("does not match an image with the video that it follows", async () => {
  const server = await testServer();
  const first = await shareFile(server, await readFile(clipPath()));
  const path = join(await temporaryFolder(), "still");
  await writeFile(path, await plain("#f00").png().toBuffer());
  await server.owner.addVideo({ path, versionOf: first.videoId });
  await expect
    .poll(() => server.sql.selectFrom("cutMaps").select("status").execute())
    .toEqual([{ status: "unavailable" }]);
});
