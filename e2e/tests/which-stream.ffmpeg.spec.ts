import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { readMarks } from "../support/media.ts";
import { newLink } from "../support/new-link.ts";
import { test as base, HLS, marked, withDashJs, withHlsJs } from "../support/players.ts";
import { expect, quickShare } from "../support/test.ts";

const test = base.extend({
  marksFrom: ({ sentFile }, use) =>
    use(async (place, share = quickShare) => [
      ...new Set(await readMarks((await sentFile(await share(place))).path)),
    ]),
});

/** The player has a frame, and the page's other requests are done. */
const isSettled = () => document.querySelector("video")?.readyState > 1 && window.isDone;
const fetchAhead = (...paths) =>
  `Promise.all(${JSON.stringify(paths)}.map((path) => fetch(path).then((answer) => answer.blob()))).then(() => window.isDone = true);`;

test("sends the stream that is playing, not one as long that the page fetched ahead", async ({
  site,
  make,
  popupAt,
  marksFrom,
}) => {
  await make("one", `${marked("red", 400)} ${HLS} index.m3u8`);
  await make("two", `${marked("blue", 800)} ${HLS} index.m3u8`);
  for (const { ahead, share } of [
    { ahead: ["/two/index.m3u8"], share: quickShare },
    { ahead: ["/two/index.m3u8", "/two/index0.ts"], share: newLink },
  ]) {
    const popup = await popupAt(
      site.page(
        withHlsJs("/one/index.m3u8", `hls.once(Hls.Events.FRAG_BUFFERED, () => { ${fetchAhead(...ahead)} })`),
      ),
      isSettled,
    );
    expect(await marksFrom(popup, share)).toEqual(["red 400"]);
  }
  const areLoaded = () => [...document.querySelectorAll("video")].every((video) => video.readyState > 1);
  const popup = await popupAt(
    site.page(withHlsJs("/one/index.m3u8") + withHlsJs("/two/index.m3u8")),
    areLoaded,
  );
  expect(await marksFrom(popup.getByRole("region").last())).toEqual(["blue 800"]);
});

test("lets the sender pick by picture between cuts that open alike", async ({
  site,
  make,
  popupAt,
  marksFrom,
}) => {
  await make("one", `${marked("red", 400)} ${HLS} index.m3u8`);
  await make("two", `${marked("red", 400)} -vf drawbox=c=blue:t=fill:enable=gte(t\\,2) ${HLS} index.m3u8`);
  const popup = await popupAt(
    site.page(withHlsJs("/two/index.m3u8", fetchAhead("/one/index.m3u8", "/one/index0.ts"))),
    isSettled,
  );
  const picker = popup.getByRole("group", { name: "Which of these is the video?" });
  await expect(picker.locator("img")).toHaveCount(6);
  await expect(popup.getByRole("button", { name: "Record and share" })).toBeVisible();
  await picker.getByRole("button", { name: "two/index.m3u8" }).click();
  expect(await marksFrom(popup)).toEqual(["red 400", "blue 400"]);
});

test("finds a playlist that was asked for after the page's first 250 requests", async ({
  site,
  device,
  make,
  popupAt,
  marksFrom,
}) => {
  await make("one", `${marked("red", 400)} ${HLS} index.m3u8`);
  await make("two", `${marked("blue", 800)} ${HLS} index.m3u8`);
  site.routes.set("/noise.json", (_, response) => response.end("{}"));
  const busy = (playlist) =>
    site.page(`<video controls></video><script src="/hls.js"></script><script type="module">
      await (await fetch("/two/index.m3u8")).text();
      await Promise.all(Array.from({ length: 260 }, (_, index) => fetch("/noise.json?" + index).then((answer) => answer.text())));
      const hls = new Hls();
      hls.loadSource(${playlist});
      hls.attachMedia(document.querySelector("video"));
    </script>`);
  expect(await marksFrom(await popupAt(busy('"/one/index.m3u8"')))).toEqual(["red 400"]);

  const hidden = busy(`atob("${btoa("/one/index.m3u8?hidden")}")`);
  let popup = await popupAt(hidden);
  await popup.getByRole("button", { name: "Reload and look again" }).click();
  expect(await marksFrom(popup)).toEqual(["red 400"]);

  await device.agreeInAdvance("http://127.0.0.1/*");
  await device.home.evaluate(() => chrome.permissions.request({ origins: ["http://127.0.0.1/*"] }));
  await expect
    .poll(() => device.home.evaluate(() => chrome.scripting.getRegisteredContentScripts()))
    .toHaveLength(1);
  popup = await popupAt(hidden);
  expect(await marksFrom(popup, newLink)).toEqual(["red 400"]);
});

const DESCRIPTION = '<Role schemeIdUri="urn:mpeg:dash:role:2011" value="description"/>';
const TWO_SOUNDS = `-f lavfi -i sine=800:d=4 ${marked("red", 400)} -map 1:v`;

test("sends the HLS sound that the sender hears, or the one chosen in the popup", async ({
  site,
  device,
  make,
  popupAt,
  marksFrom,
}) => {
  const map = "v:0,agroup:a\u00a0a:0,agroup:a,language:en,default:yes\u00a0a:1,agroup:a,language:de";
  await make(
    "hls",
    `${TWO_SOUNDS} -map 2:a -map 0:a ${HLS} -var_stream_map ${map} -master_pl_name master.m3u8 %v.m3u8`,
  );
  const toGerman = `hls.once(Hls.Events.FRAG_BUFFERED, () => hls.audioTrack = 1);
    hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => window.isDone ||= frag.type === "audio" && frag.level === 1);`;
  let popup = await popupAt(site.page(withHlsJs("/hls/master.m3u8", toGerman)), isSettled);
  expect(await marksFrom(popup)).toEqual(["red 800"]);
  popup = await device.popupOn(device.source);
  await popup.getByLabel("Sound").selectOption({ index: 0 });
  expect(await marksFrom(popup)).toEqual(["red 400"]);
});

test("sends the main DASH sound and picture, from files that have only an address", async ({
  folder,
  site,
  make,
  put,
  popupAt,
  marksFrom,
}) => {
  const fragmented = "-movflags +dash+global_sidx+frag_keyframe";
  await make("", `${marked("red", 400)} -an ${fragmented} picture.mp4`);
  await make("", `${marked("blue", 400, { size: "640x360" })} -an ${fragmented} trick.mp4`);
  await make("", `-f lavfi -i sine=400:d=4 ${fragmented} main.mp4`);
  await make("", `-f lavfi -i sine=800:d=4 described.mp4`);
  await put("en.vtt", "WEBVTT", "", "00:01.000 --> 00:02.000", "Hello");
  const set = (type, file, inside = "", more = "") =>
    `<AdaptationSet mimeType="${type}" lang="en">${inside}<Representation id="${file}" bandwidth="1000" ${more}><BaseURL>${file}</BaseURL></Representation></AdaptationSet>`;
  await put(
    "index.mpd",
    '<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" type="static" mediaPresentationDuration="PT4S"><Period>',
    set(
      "video/mp4",
      "trick.mp4",
      '<EssentialProperty schemeIdUri="http://dashif.org/guidelines/trickmode" value="1"/>',
      'height="360"',
    ),
    set("video/mp4", "picture.mp4", "", 'height="180"'),
    set("audio/mp4", "described.mp4", DESCRIPTION),
    set("audio/mp4", "main.mp4"),
    set("text/vtt", "en.vtt"),
    "</Period></MPD>",
  );
  expect(
    await marksFrom(await popupAt(site.page('<meta property="og:video" content="/index.mpd">'), () => true)),
  ).toEqual(["red 400"]);

  await make("dash", `${TWO_SOUNDS} -map 0:a -map 2:a -f dash -seg_duration 2 index.mpd`);
  const manifest = await readFile(join(folder, "dash/index.mpd"), "utf8");
  await put("dash/index.mpd", manifest.replace(/contentType="audio".*>/, `$&${DESCRIPTION}`));
  expect(await marksFrom(await popupAt(site.page(withDashJs("/dash/index.mpd"))))).toEqual(["red 400"]);
});
