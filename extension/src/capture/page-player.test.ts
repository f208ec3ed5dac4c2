import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { PagePlayer } from "./page-player.ts";

const PLAYING = {
  currentTime: 4,
  duration: 6,
  paused: false,
  seeking: false,
  playbackRate: 2,
  isAdvancing: true,
  readAt: 0,
};

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

it("extrapolates the time between reports, but not past the end or while the player waits", () => {
  const playing = new PagePlayer(PLAYING, () => {});
  const waiting = new PagePlayer({ ...PLAYING, isAdvancing: false }, () => {});
  const ending = new PagePlayer({ ...PLAYING, currentTime: 5.9 }, () => {});
  vi.advanceTimersByTime(200);
  expect([playing, waiting, ending].map(({ currentTime }) => currentTime)).toEqual([4.4, 4, 6]);
});

it("stops at once on a pause, and ignores a report that crossed the command", () => {
  const send = vi.fn();
  const player = new PagePlayer(PLAYING, send);
  vi.advanceTimersByTime(200);
  player.pause();
  player.receive({ type: "state", event: "timeupdate", seq: 0, state: { ...PLAYING, currentTime: 4.5 } });
  vi.advanceTimersByTime(200);
  expect([player.paused, player.currentTime]).toEqual([true, 4.4]);
  expect(send.mock.calls).toEqual([[{ type: "command", seq: 1, command: { paused: true } }]]);

  const onPlay = vi.fn();
  player.addEventListener("play", onPlay);
  player.receive({ type: "state", event: "play", seq: 1, state: PLAYING });
  expect(player.paused).toBe(false);
  expect(onPlay).toHaveBeenCalledOnce();
});
