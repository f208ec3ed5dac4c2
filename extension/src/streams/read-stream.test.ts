import { expect, it } from "vitest";
import { readStream } from "./read-stream.ts";
import { spansOf } from "./spans.ts";

const url = "https://cdn.example/show/index";
const paths = (parts) => parts.map((part) => new URL(part.url).pathname.slice("/show/".length));
const mpd = (...sets) => ({
  url,
  text: `<MPD type="static" mediaPresentationDuration="PT4S"><Period>${sets.join("")}</Period></MPD>`,
});
const set = (type, name, { inside = "", height = 0 } = {}) =>
  `<AdaptationSet mimeType="${type}/mp4">${inside}<Representation id="${name}" bandwidth="9" height="${height}"><BaseURL>${name}</BaseURL></Representation></AdaptationSet>`;
const role = (value) => `<Role schemeIdUri="urn:mpeg:dash:role:2011" value="${value}"/>`;

it.each([
  role("description"),
  role("main") + role("commentary"),
  role("alternate"),
  `${role("main")}<Accessibility schemeIdUri="urn:tva:metadata:cs:AudioPurposeCS:2007" value="1"/>`,
])("takes the DASH sound with no role over a first one with %s", async (inside) => {
  const playlist = mpd(set("video", "picture"), set("audio", "other", { inside }), set("audio", "plain"));
  expect(paths((await readStream(playlist)).sound)).toEqual(["plain"]);
  expect(paths((await readStream(playlist, "0")).sound)).toEqual(["other"]);
});

it.each([
  '<EssentialProperty schemeIdUri="http://dashif.org/guidelines/trickmode" value="1"/>',
  role("sign"),
])("passes over a larger DASH picture with %s", async (inside) => {
  const playlist = mpd(
    set("video", "other", { inside, height: 720 }),
    set("video", "picture", { height: 360 }),
  );
  expect(await readStream(playlist)).toMatchObject({
    picture: [{ url: "https://cdn.example/show/picture", duration: 4, isWholeFile: true }],
  });
});

it("parts HLS at gaps, headers and discontinuities, and numbers each segment's key", async () => {
  const text = `#EXTM3U
#EXT-X-MEDIA-SEQUENCE:7
#EXT-X-MAP:URI="first"
#EXT-X-KEY:METHOD=AES-128,URI="key"
#EXTINF:2,
a
#EXTINF:2,
b
#EXT-X-GAP
#EXTINF:2,
missing
#EXTINF:2,
c
#EXT-X-DISCONTINUITY
#EXT-X-KEY:METHOD=NONE
#EXT-X-MAP:URI="second"
#EXTINF:2,
d
#EXT-X-ENDLIST`;
  const { picture } = await readStream({ url, text });
  expect(
    spansOf(picture).map(({ segments, timeline, startsAt }) => [
      ...paths([segments[0].header, ...segments]),
      timeline,
      startsAt,
    ]),
  ).toEqual([
    ["first", "a", "b", 0, 0],
    ["first", "c", 0, 6],
    ["second", "d", 1, 0],
  ]);
  expect(picture.map(({ key }) => key?.iv.at(-1))).toEqual([7, 8, 9, 10, undefined]);
});

it.each(["<MPD type='static'></MPD>", "<MPD><Period><", "#EXTM3U\n#EXT-X-ENDLIST"])(
  "says plainly that it cannot read %j",
  async (text) => {
    await expect(readStream({ url, text })).rejects.toThrow(/cannot copy|has no picture/);
  },
);
