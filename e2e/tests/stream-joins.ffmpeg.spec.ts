import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readMarks } from "../support/media.ts";
import { HLS, marked, test, withHlsJs } from "../support/players.ts";
import { captionsOf } from "../support/sharing.ts";
import { expect, quickShare } from "../support/test.ts";

const FMP4 = `${HLS} -hls_segment_type fmp4`;
const repeat = (marks, seconds) => Array(seconds).fill(marks);
const segments = (folder, extension, ...numbers) =>
  numbers.flatMap((number) => ["#EXTINF:2,", `${folder}/index${number}.${extension}`]);
const fmp4Part = (folder) => [`#EXT-X-MAP:URI="${folder}/init.mp4"`, ...segments(folder, "m4s", 0, 1)];
const playlist = (...lines) =>
  ["#EXTM3U", "#EXT-X-VERSION:8", "#EXT-X-TARGETDURATION:2", ...lines.flat(), "#EXT-X-ENDLIST"].join("\n");

test("joins parts that differ in size or sample rate, and plays through the join", async ({
  site,
  page,
  make,
  put,
  popupAt,
  sentFile,
  recipientSees,
}) => {
  await make("first", `${marked("red", 400)} ${FMP4} index.m3u8`);
  for (const [name, format, height] of [
    ["alike", {}, 180],
    ["larger", { size: "640x360" }, 360],
    ["resampled", { rate: 22_050 }, 180],
  ]) {
    await make(name, `${marked("blue", 800, format)} ${FMP4} index.m3u8`);
    await put(`${name}.m3u8`, playlist(fmp4Part("first"), "#EXT-X-DISCONTINUITY", fmp4Part(name)));
    const token = await quickShare(await popupAt(site.page(withHlsJs(`/${name}.m3u8`))));
    expect(await readMarks((await sentFile(token)).path), name).toEqual([
      ...repeat("red 400", 4),
      ...repeat("blue 800", 4),
    ]);
    await recipientSees(token, { duration: 8, height, isColourful: false });
    await page.locator("video").evaluate((video) => Object.assign(video, { currentTime: 3.5 }));
    await page.locator("media-play-button").click();
    await page.waitForFunction(() => document.querySelector("video").currentTime > 4.5);
    expect(await page.locator("video").evaluate((video) => video.error)).toBeNull();
  }
});

test("holds the picture and keeps the sound in step over a gap", async ({
  site,
  make,
  put,
  popupAt,
  sentFile,
}) => {
  for (const [name, args, extension, header] of [
    ["ts", `${HLS} -ac 2`, "ts", []],
    ["fmp4", FMP4, "m4s", ['#EXT-X-MAP:URI="fmp4/init.mp4"']],
  ]) {
    await make(
      name,
      `${marked("red", 400, { seconds: 6 })} -vf drawbox=c=blue:t=fill:enable=gte(t\\,4) ${args} index.m3u8`,
    );
    await put(
      `${name}.m3u8`,
      playlist(
        header,
        segments(name, extension, 0),
        "#EXT-X-GAP",
        segments("gone", extension, 1),
        segments(name, extension, 2),
      ),
    );
    const { path } = await sentFile(await quickShare(await popupAt(site.page(withHlsJs(`/${name}.m3u8`)))));
    expect(await readMarks(path), name).toEqual([
      ...repeat("red 400", 2),
      ...repeat("red 0", 2),
      ...repeat("blue 400", 2),
    ]);
  }
});

test("takes sound that has no container, and subtitles by their timestamps", async ({
  site,
  folder,
  owner,
  make,
  put,
  popupAt,
  sentFile,
}) => {
  // The picture's timestamps start at 10 seconds.
  await make("picture", `${marked("red", 400)} -an -bf 0 -output_ts_offset 8.6 ${HLS} index.m3u8`);
  await make("sound", "-f lavfi -i sine=800:d=4 -c:a aac -f segment -segment_time 2 index%d.aac");
  for (const number of [0, 1]) {
    const path = join(folder, `sound/index${number}.aac`);
    await writeFile(
      path,
      Buffer.concat([Buffer.from("ID3\x04\0\0\0\0\0\x0a", "latin1"), Buffer.alloc(10), await readFile(path)]),
    );
    await put(
      `sound/index${number}.vtt`,
      "WEBVTT",
      "X-TIMESTAMP-MAP=LOCAL:00:00:05.000,MPEGTS:900000",
      "",
      "00:06.500 --> 00:07.500",
      "Across the join",
    );
  }
  await put("sound.m3u8", playlist(segments("sound", "aac", 0, 1)));
  await put("text.m3u8", playlist(segments("sound", "vtt", 0, 1)));
  await put(
    "master.m3u8",
    "#EXTM3U",
    '#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Main",DEFAULT=YES,URI="sound.m3u8"',
    '#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="s",NAME="English",LANGUAGE="eng",URI="text.m3u8"',
    '#EXT-X-STREAM-INF:BANDWIDTH=1000,AUDIO="a",SUBTITLES="s"',
    "picture/index.m3u8",
  );
  const token = await quickShare(
    await popupAt(site.page('<meta property="og:video" content="/master.m3u8">'), () => true),
  );
  expect(await readMarks((await sentFile(token)).path)).toEqual(repeat("red 800", 4));
  await expect
    .poll(() => captionsOf(owner, token))
    .toEqual({ en: "WEBVTT\n\n00:00:01.500 --> 00:00:02.500\nAcross the join\n" });
});

test("says plainly that it cannot read a stream that the page unscrambles, and records it instead", async ({
  site,
  folder,
  make,
  popupAt,
  recipientSees,
}) => {
  await make("ts", `${marked("red", 400)} ${HLS} index.m3u8`);
  for (const path of [0, 1].map((number) => join(folder, `ts/index${number}.ts`))) {
    await writeFile(
      path,
      (await readFile(path)).map((byte) => byte ^ 0x55),
    );
  }
  const unscramble = `hls.config.fLoader = class extends Hls.DefaultConfig.loader {
      load(context, config, callbacks) {
        const onSuccess = (answer, ...rest) => callbacks.onSuccess({ ...answer, data: new Uint8Array(answer.data).map((byte) => byte ^ 0x55).buffer }, ...rest);
        super.load(context, config, { ...callbacks, onSuccess, onProgress: undefined });
      }
    };`;
  const popup = await popupAt(site.page(withHlsJs("/ts/index.m3u8", unscramble)));
  await expect(popup.getByRole("alert")).toHaveText(
    "The page plays this stream in a form that Reelpass cannot copy. You can record it as it plays instead.",
  );
  await recipientSees(await quickShare(popup, "Record and share"), {
    duration: 4,
    within: 1.5,
    isColourful: false,
  });
});
