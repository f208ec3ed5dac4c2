import { expect, it } from "vitest";
import { childPlaylists, hasDrm, playlistDuration, playlistKind } from "./playlist.ts";

const at = (...lines) => ({ url: "https://cdn.example/show/master.m3u8", text: lines.join("\n") });
const segments = ["#EXTM3U", "#EXTINF:4.5,", "a.ts", "#EXTINF:2,title", "b.ts"];

it.each(["\n", "\r\n"])("lists a master's playlists, with lines that end in %j", (ending) => {
  const lines = [
    "#EXTM3U",
    '#EXT-X-MEDIA:TYPE=AUDIO,URI="/sound.m3u8"',
    "#EXT-X-STREAM-INF:BANDWIDTH=1",
    "",
    "low/index.m3u8?x=1",
    "",
  ];
  expect(childPlaylists(at(lines.join(ending)))).toEqual([
    "https://cdn.example/show/low/index.m3u8?x=1",
    "https://cdn.example/sound.m3u8",
  ]);
});

it("measures a finished stream, and calls an unfinished one endless", () => {
  expect(playlistDuration(at(...segments, "#EXT-X-ENDLIST"))).toBe(6.5);
  expect(playlistDuration(at(...segments))).toBe(Number.POSITIVE_INFINITY);
  expect(
    playlistDuration(
      at('<?xml version="1.0"?>', '<MPD type="static" mediaPresentationDuration="P0Y0M0DT1H2M3.5S">'),
    ),
  ).toBe(3723.5);
  expect(playlistDuration(at("<MPD", 'type="dynamic">'))).toBe(Number.POSITIVE_INFINITY);
  expect(playlistKind("<html><body>#EXTM3U")).toBeUndefined();
});

it.each([
  ['#EXT-X-KEY:METHOD=AES-128,URI="key",KEYFORMAT="identity"', false],
  ['#EXT-X-KEY:METHOD=SAMPLE-AES,URI="skd://key"', true],
  ['#EXT-X-SESSION-KEY:METHOD=AES-128,KEYFORMAT="com.apple.streamingkeydelivery"', true],
  ['<MPD><ContentProtection schemeIdUri="urn:mpeg:dash:mp4protection:2011"/>', true],
])("takes %s as DRM: %s", (line, expected) => {
  expect(hasDrm(at("#EXTM3U", line))).toBe(expected);
});
