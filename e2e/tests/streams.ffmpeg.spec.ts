import { randomBytes } from "node:crypto";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { HLS, test, withDashJs, withHlsJs } from "../support/players.ts";
import { clipPath } from "../support/server.ts";
import { FED_BY_SCRIPT } from "../support/site.ts";
import { expect, quickShare, timeOf } from "../support/test.ts";

const SOURCE = `-i ${clipPath()}`;
/** A small rendition first, so that taking the first one would show. */
const TWO_SIZES = `${SOURCE} -map 0:v -map 0:v -map 0:a -c:a copy -c:v libx264 -preset veryfast -g 25 -s:v:0 160x90 -b:v:0 50k -b:v:1 200k`;

test("joins HLS from hls.js and from the browser's own player, at the best rendition", async ({
  make,
  site,
  sharesAndPlays,
}) => {
  await make("ts", `${SOURCE} -c copy ${HLS} index.m3u8`);
  await sharesAndPlays("TS", site.page(withHlsJs("/ts/index.m3u8")), { duration: 12 });
  await sharesAndPlays("native", site.page('<video src="/ts/index.m3u8?native" controls></video>'), {
    duration: 12,
  });

  await make(
    "fmp4",
    `${TWO_SIZES} ${HLS} -hls_segment_type fmp4 -var_stream_map v:0,agroup:a\u00a0v:1,agroup:a\u00a0a:0,agroup:a -master_pl_name master.m3u8 %v.m3u8`,
  );
  await sharesAndPlays("fMP4 with separate sound", site.page(withHlsJs("/fmp4/master.m3u8")), {
    duration: 12,
  });
});

test("joins HLS with byte ranges, with AES-128, and from a playlist with no telling name", async ({
  folder,
  make,
  site,
  sharesAndPlays,
}) => {
  await make("ranges", `${SOURCE} -c copy ${HLS} -hls_flags single_file index.m3u8`);
  await sharesAndPlays("byte ranges", site.page(withHlsJs("/ranges/index.m3u8")), { duration: 12 });

  await writeFile(join(folder, "secret.key"), randomBytes(16));
  await writeFile(join(folder, "key-info"), `/secret.key\n${join(folder, "secret.key")}\n`);
  await make("aes", `${SOURCE} -c copy ${HLS} -hls_key_info_file ../key-info index.m3u8`);
  await sharesAndPlays("AES-128", site.page(withHlsJs("/aes/index.m3u8")), { duration: 12 });

  await make("api", `${SOURCE} -c copy ${HLS} -hls_segment_filename part%d manifest`);
  await sharesAndPlays("no .m3u8", site.page(withHlsJs("/api/manifest?id=7")), { duration: 12 });
});

test("joins DASH from dash.js, at the best rendition", async ({ make, site, sharesAndPlays }) => {
  const dash = "-f dash -seg_duration 2 -adaptation_sets id=0,streams=v\u00a0id=1,streams=a";
  await make("template", `${TWO_SIZES} ${dash} index.mpd`);
  await sharesAndPlays("a segment template", site.page(withDashJs("/template/index.mpd")), { duration: 12 });
  await make("single", `${SOURCE} -c copy ${dash} -single_file 1 index.mpd`);
  await sharesAndPlays("byte ranges", site.page(withDashJs("/single/index.mpd")), { duration: 12 });
});

test("gives each of two players its own stream", async ({ make, site, popupAt, recipientSees }) => {
  await make("long", `${SOURCE} -c copy ${HLS} index.m3u8`);
  await make("short", `${SOURCE} -t 6 -c:v libx264 -preset ultrafast -g 25 ${HLS} index.m3u8`);
  const areLoaded = () => [...document.querySelectorAll("video")].every((video) => video.readyState > 1);
  const popup = await popupAt(
    site.page(withHlsJs("/short/index.m3u8") + withHlsJs("/long/index.m3u8")),
    areLoaded,
  );
  await recipientSees(await quickShare(popup.getByRole("region").filter({ hasText: "0:06" })), {
    duration: 6,
  });
});

test("names a missing segment, shares nothing partial, and works on retry", async ({
  folder,
  make,
  site,
  owner,
  popupAt,
  recipientSees,
}) => {
  await make("ts", `${SOURCE} -c copy ${HLS} index.m3u8`);
  const popup = await popupAt(site.page(withHlsJs("/ts/index.m3u8")));
  const segment = await readFile(join(folder, "ts/index3.ts"));
  await rm(join(folder, "ts/index3.ts"));
  const token = await quickShare(popup);
  await expect(popup.getByRole("alert")).toContainText("no longer has index3.ts (404)");
  await expect.poll(owner.links).toHaveLength(1);
  expect(await owner.client.videos.get((await owner.links())[0])).toMatchObject({
    status: "uploading",
    uploadedBytes: 0,
  });
  await writeFile(join(folder, "ts/index3.ts"), segment);
  await popup.getByRole("button", { name: "Retry" }).click();
  await recipientSees(token, { duration: 12 });
});

test("records a live stream until Stop, and a MediaSource player with no playlist until its end", async ({
  make,
  site,
  device,
  page,
  server,
  popupAt,
  recipientSees,
}) => {
  await make(
    "live",
    `-stream_loop 9 ${SOURCE} -c copy -f hls -hls_time 10 -hls_list_size 0 -hls_flags omit_endlist index.m3u8`,
  );
  let popup = await popupAt(site.page(withHlsJs("/live/index.m3u8")));
  await expect(popup.getByText("This stream is live")).toBeVisible();
  const startedAt = await timeOf(device.source);
  let token = await quickShare(popup, "Record and share");
  await expect.poll(() => timeOf(device.source), "the page's player plays").toBeGreaterThan(startedAt + 1);
  await expect(popup.getByText(/^Recording \d/)).toHaveText(/^Recording 0:0[3-9]/);
  await expect.poll(device.badge).toBe("REC");
  await popup.getByRole("button", { name: "Stop" }).click();
  await recipientSees(token, { duration: 7, within: 4.5 });

  popup = await popupAt(site.page(FED_BY_SCRIPT));
  token = await quickShare(popup, "Record and share");
  await device.closePopup();
  await recipientSees(token, { duration: 6, within: 1.5 });

  // A recorder's WebM has no length or index of its own.
  await page.goto(`${server.url}/share/${token}?t=4`);
  await expect
    .poll(() =>
      page.locator("video").evaluate((video) => !video.seeking && video.readyState > 1 && video.currentTime),
    )
    .toBeCloseTo(4, 0);
});
