import { expect, it } from "vitest";
import { chooseSources, needsServer } from "./choose-sources.ts";

const sourcesAt = (place) => ({
  files: [{ url: `${place}/file`, type: "video/mp4", bitrate: 20e6 }],
  captions: [{ language: "en", url: `${place}/captions` }],
  streamUrl: null,
  sounds: [],
});
const SERVER = { ...sourcesAt("server"), streamUrl: "server/stream", sounds: [{}, {}] };
const FULL = { playback: sourcesAt("kept"), quality: "full", omits: [], playbackVersion: "1" };
const SMALLER = { ...FULL, quality: "smaller" };

const choose = (situation) =>
  chooseSources({ playbackVersion: "1", server: SERVER, isReachable: true, ...situation });

it("asks the server for nothing only where a full copy is current and lacks nothing", () => {
  expect(needsServer(FULL, "1")).toBe(false);
  expect(needsServer(FULL, "2")).toBe(true);
  expect(needsServer({ ...FULL, omits: ["tiles"] }, "1")).toBe(true);
  expect(needsServer(SMALLER, "1")).toBe(true);
  expect(needsServer(undefined, "1")).toBe(true);
});

it("gives the server's sources unchanged where nothing is kept", () => {
  expect(choose({ isReachable: false })).toBe(SERVER);
});

it("plays a full copy in place of the server's sources, which may finish what they are playing", () => {
  expect(choose({ copy: FULL })).toMatchObject({
    files: [{ url: "kept/file", bitrate: 0 }],
    streamUrl: null,
    outgoingUrls: ["server/stream", "server/file"],
  });
  expect(choose({ copy: FULL, isReachable: false }).outgoingUrls).toBeUndefined();
});

it("takes other sound tracks, tiles and newer captions from the server while it is there", () => {
  const copy = { ...FULL, omits: ["sounds"], playback: { ...FULL.playback, pages: [{ url: "kept/page" }] } };
  const server = { ...SERVER, pages: [{ url: "server/page", tilesUrl: "server/tiles" }] };
  expect(choose({ copy, server, playbackVersion: "2" })).toMatchObject({
    files: [{ url: "kept/file" }],
    streamUrl: "server/stream",
    pages: [{ url: "kept/page", tilesUrl: "server/tiles" }],
    captions: [{ url: "server/captions" }],
  });
  expect(choose({ copy, server, isReachable: false })).toMatchObject({ streamUrl: null, sounds: [] });
});

it("holds a smaller copy in reserve while the server is there, and plays it otherwise", () => {
  expect(choose({ copy: SMALLER, server: undefined })).toBeUndefined();
  expect(choose({ copy: SMALLER })).toMatchObject({ files: [{ url: "server/file" }], spareUrl: "kept/file" });
  expect(choose({ copy: SMALLER, isReachable: false }).files).toMatchObject([{ url: "kept/file" }]);
});

it("plays the copy, at its own frame rate, where a restored server has lost the video", () => {
  const copy = { ...SMALLER, media: { frameRate: 24 } };
  const server = { files: [], streamUrl: null };
  expect(choose({ copy, server, playbackVersion: "0" })).toMatchObject({
    files: [{ url: "kept/file" }],
    media: { frameRate: 24 },
  });
});
