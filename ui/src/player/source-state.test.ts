import { expect, it } from "vitest";
import { initialSourceState, reduceSource } from "./source-state.ts";

const FILE = { url: "/file", type: "video/mp4", bitrate: 10e6 };
const PLAYBACK = { files: [FILE], streamUrl: "/stream", qualities: [360, 1080] };
const STREAM = "/stream?quality=auto&sound=0";
const MEDIA = { readyState: 4, paused: true, currentTime: 0, canPlayType: (type) => type === "video/mp4" };
const TOO_SLOW = { type: "tooSlow", bandwidth: 2e6 };
const RECOVERED = [{ type: "measured", bandwidth: 50e6 }, { type: "settled" }];

/** An event's `media` is how the element then differs from one that is loaded and paused. */
const after = (state, ...events) =>
  events.reduce((before, event) => reduceSource(before, event, { ...MEDIA, ...event.media }), state);
const open = (playback = {}) => after(initialSourceState({ ...PLAYBACK, ...playback }, 7), { type: "load" });
const choose = (choice) => ({ type: "chosen", choice });

it("plays the first file that the browser can decode, or else the stream, or else the last file", () => {
  const hevc = { ...FILE, url: "/hevc", type: "video/hevc" };
  expect(open({ files: [hevc, FILE] }).source.url).toBe("/file");
  expect(open({ files: [hevc] }).source.url).toBe(STREAM);
  expect(open({ files: [hevc], streamUrl: null }).source.url).toBe("/hevc");
});

it("never returns to a file that failed to decode", () => {
  const state = after(open(), { type: "undecodable", url: "/file" }, { type: "load" });
  expect(state.source.url).toBe(STREAM);
  expect(after(state, choose({ quality: "original" })).source.url).toBe("/stream?quality=1080&sound=0");
});

it("falls back to the stream when the file is too slow, and tries the file only twice", () => {
  expect(after(open(), TOO_SLOW).source.url).toBe(STREAM);
  expect(after(open(), TOO_SLOW, ...RECOVERED).source.url).toBe("/file");
  expect(after(open(), TOO_SLOW, ...RECOVERED, TOO_SLOW, ...RECOVERED).source.url).toBe(STREAM);
});

it("returns to the file only with bandwidth to spare", () => {
  const state = after(open(), TOO_SLOW, { type: "measured", bandwidth: 12e6 }, { type: "settled" });
  expect(state.source.url).toBe(STREAM);
});

it.each([
  ["is light", open({ files: [{ ...FILE, bitrate: 900_000 }] })],
  ["has no stream", open({ streamUrl: null })],
  ["the viewer chose", after(open(), choose({ quality: "original" }))],
])("stays with a slow file that %s", (_, state) => {
  expect(after(state, TOO_SLOW)).toBe(state);
});

it("streams a fixed quality or another sound, and does not reload for a choice that changes nothing", () => {
  const state = open();
  expect(after(state, choose({ quality: 360 })).source.url).toBe("/stream?quality=360&sound=0");
  expect(after(state, choose({ sound: 1 })).source.url).toBe("/stream?quality=auto&sound=1");
  expect(after(state, choose({ quality: "original" })).source).toBe(state.source);
});

it("takes up a new file at a pause or before the stream has begun, but not in mid-play or at the end", () => {
  const offer = (media) => after(open({ files: [] }), { type: "offered", playback: PLAYBACK, media });
  expect(offer({})).toMatchObject({ source: { url: "/file" }, position: 7 });
  expect(offer({ readyState: 0, currentTime: 9 })).toMatchObject({ source: { url: "/file" }, position: 9 });
  expect(offer({ paused: false }).source.url).toBe(STREAM);
  expect(offer({ ended: true }).source.url).toBe(STREAM);
});

it("leaves a source that is no longer offered, even in mid-play", () => {
  const event = { type: "offered", playback: { ...PLAYBACK, files: [] }, media: { paused: false } };
  expect(after(open(), event).source.url).toBe(STREAM);
});

it("keeps the position and the wish to play through an error and a reload", () => {
  const state = after(
    open(),
    { type: "playToggled", media: { paused: false } },
    { type: "moved", media: { currentTime: 12 } },
    { type: "playToggled", media: { error: {} } },
    { type: "moved", media: { error: {} } },
    { type: "load" },
    { type: "moved", media: { readyState: 0 } },
  );
  expect(state).toMatchObject({ position: 12, wantsToPlay: true });
});

it("reloads after a stall, unless a stream is only waiting for segments", () => {
  const reloads = (state, secondsAhead) =>
    after(state, { type: "stalled", secondsAhead }).source !== state.source;
  expect(reloads(open(), 0)).toBe(true);
  expect(reloads(open({ files: [] }), 5)).toBe(true);
  expect(reloads(open({ files: [] }), 0)).toBe(false);
});

const offer = (playback, media = {}) => ({ type: "offered", playback: { ...PLAYBACK, ...playback }, media });
const PLAYING = { paused: false };
const KEPT = { files: [{ ...FILE, url: "blob:kept", bitrate: 0 }], streamUrl: null };

it("lets an outgoing source play on until the next pause", () => {
  const state = after(open(), offer({ ...KEPT, outgoingUrls: ["/file"] }, PLAYING));
  expect(state.source.url).toBe("/file");
  expect(after(state, { type: "settled" })).toMatchObject({ source: { url: "blob:kept" }, position: 7 });
  expect(after(state, offer(KEPT, PLAYING)).source.url).toBe("blob:kept");
});

it.each([{ type: "failed" }, { type: "stalled", secondsAhead: 0 }])(
  "turns to the spare file once a source has $type, and stays there until the next offer",
  (event) => {
    const spare = { spareUrl: "blob:smaller" };
    for (const start of [open(spare), after(open(spare), TOO_SLOW)]) {
      const state = after(start, event, { type: "settled" });
      expect(state).toMatchObject({ source: { url: "blob:smaller" }, position: 7 });
      expect(after(state, offer(spare, PLAYING)).source).toBe(state.source);
      expect(after(state, offer(spare)).source.url).toBe(start.source.url);
    }
  },
);

it("leaves a failed source to be loaded again where there is no other", () => {
  const state = open();
  expect(after(state, { type: "failed" })).toBe(state);
  const onSpare = after(open({ spareUrl: "blob:smaller" }), { type: "failed" });
  expect(after(onSpare, { type: "failed" })).toBe(onSpare);
});
