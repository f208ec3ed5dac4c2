import { copyFile, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readMarks } from "../support/media.ts";
import { newLink } from "../support/new-link.ts";
import { marked, test } from "../support/players.ts";
import { captionsOf } from "../support/sharing.ts";
import { sendFile } from "../support/site.ts";
import { expect, quickShare } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";

const player = (source) => `<video src="${source}" controls></video>`;

test.beforeEach(async ({ make }) => {
  await Promise.all([make("", `${marked("red", 400)} 1.mp4`), make("", `${marked("blue", 800)} 2.mp4`)]);
});

test("tells apart videos that differ only in a parameter that could be a signature", async ({
  site,
  folder,
  popupAt,
  sentFile,
}) => {
  site.routes.set("/play", (request, response) =>
    sendFile(request, response, join(folder, `${request.url.at(-1)}.mp4`)),
  );
  for (const name of ["e", "sig"]) {
    for (const [number, marks] of [
      [1, "red 400"],
      [2, "blue 800"],
    ]) {
      const popup = await popupAt(site.page(player(`/play?${name}=${number}`), { path: "/episodes" }));
      const isFirst = name === "e" && number === 1;
      const token = await quickShare(popup, isFirst ? "Share" : "Share as a separate video");
      expect(await readMarks((await sentFile(token)).path)).toContain(marks);
    }
  }
});

test("a file that was replaced is copied again, offline too, and the same bytes are sent once", async ({
  site,
  device,
  folder,
  popupAt,
  sentFile,
}) => {
  const latest = join(folder, "latest.mp4");
  site.routes.set("/latest.mp4", (request, response) =>
    sendFile(request, response, latest, { "cache-control": "max-age=3600" }),
  );
  const address = site.page(player("/latest.mp4"));
  await copyFile(join(folder, "1.mp4"), latest);
  const first = await sentFile(await quickShare(await popupAt(address)));

  device.line.cut();
  await copyFile(join(folder, "2.mp4"), latest);
  let popup = await popupAt(address);
  await expect(popup.getByText("The video has changed since these links were made")).toBeVisible();
  const replaced = await quickShare(popup, "Share as a separate video");
  await expect(popup.getByText("Kept on this device")).toBeVisible();
  popup = await popupAt(address);
  const again = await newLink(popup);
  device.line.mend();

  const second = await sentFile(replaced);
  expect(await readMarks(first.path)).toContain("red 400");
  expect(await readMarks(second.path)).toContain("blue 800");
  expect((await sentFile(again)).videoId).toBe(second.videoId);
});

test("a large file is reused only while its source gives it the same ETag", async ({
  site,
  folder,
  popupAt,
  sentFile,
}) => {
  let headers = { etag: '"one"' };
  await writeFile(join(folder, "large.mp4"), paddedClip(33_000_000));
  site.routes.set("/large.mp4", (request, response) =>
    sendFile(request, response, join(folder, "large.mp4"), headers),
  );
  const address = site.page(player("/large.mp4"));
  const share = async (button) => (await sentFile(await quickShare(await popupAt(address), button))).videoId;
  const shareAgain = async () => (await sentFile(await newLink(await popupAt(address)))).videoId;
  const ids = [await share(), await shareAgain()];
  headers = { etag: '"two"' };
  ids.push(await share("Share as a separate video"));
  headers = {};
  ids.push(await shareAgain());
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
});

test("sends the largest of the listed files, with the page's subtitles and the sender's title", async ({
  site,
  folder,
  make,
  owner,
  popupAt,
  sentFile,
}) => {
  await make("", `${marked("green", 600, { size: "640x360" })} large.mp4`);
  await writeFile(join(folder, "de.vtt"), "WEBVTT\n\n00:00.000 --> 00:03.000\nSchönen <b>Tag</b>", "latin1");
  // Czech, in Windows-1250.
  await writeFile(
    join(folder, "mislabelled.vtt"),
    "WEBVTT\n\n00:00.000 --> 00:03.000\nP\xf8\xedli\x9a mnoho v\xecc\xed",
    "latin1",
  );
  const address = site.page(
    `<video controls aria-label="Video Player">
      <source src="/1.mp4" size="180"><source src="/large.mp4" size="360"><source src="/gone.x" type="video/x-unknown" size="720">
      <track kind="subtitles" srclang="de" src="/de.vtt"><track kind="captions" srclang="fr" src="/gone.vtt"><track kind="metadata" src="/de.vtt">
      <track kind="subtitles" srclang="en" src="/mislabelled.vtt">
    </video>`,
    { title: "(3) Launch cut | Acme Wiki" },
  );
  const popup = await popupAt(address);
  await expect(popup.getByRole("heading", { level: 2 })).toHaveText("Launch cut");
  await popup.getByRole("button", { name: "Rename" }).click();
  await popup.getByLabel("Title").fill("Launch cut, <i>final</i>");
  const token = await quickShare(popup);
  expect(
    (await readFile((await sentFile(token)).path)).equals(await readFile(join(folder, "large.mp4"))),
  ).toBe(true);
  for (const hasText of [
    /shared without its French subtitles.*gone.vtt \(404\)/,
    /Check the English subtitles.*encoding is unclear/,
  ]) {
    await expect(popup.getByRole("alert").filter({ hasText })).toBeVisible();
  }
  await expect.poll(() => owner.links()).toMatchObject([{ videoTitle: "Launch cut, <i>final</i>" }]);
  await expect
    .poll(() => captionsOf(owner, token))
    .toEqual({
      en: expect.any(String),
      de: expect.stringContaining("00:00:00.000 --> 00:00:03.000\nSchönen Tag"),
    });
});
