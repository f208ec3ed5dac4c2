import { onTestFinished, vi } from "vitest";
import { createClock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";
import { createTransport } from "../../player/transport.ts";
import { openSession } from "./open-session.ts";
import type { SessionOptions } from "./session.ts";
import { TestPlayer } from "./test-player.ts";
import { createTestRelay, seededRandom } from "./test-relay.ts";

export const FRAME = 1 / 25;
export const pass = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);
export const frameOf = ({ media }: { media: Playable }) => Math.floor(media.currentTime / FRAME);

/** Starts a session with a presenter and one viewer, both paused at the start, under fake timers. */
export async function openTestRoom(seed = 1) {
  vi.useFakeTimers();
  const random = seededRandom(seed);
  const relay = createTestRelay(random);
  vi.stubGlobal("WebSocket", relay.Socket);
  const clock = createClock({ frameRate: 1 / FRAME, duration: 600 });
  const leaves: (() => void)[] = [];
  onTestFinished(() => {
    for (const leave of leaves) {
      leave();
    }
    vi.useRealTimers();
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });

  function join(options: Partial<SessionOptions> = {}) {
    const entry = { type: "join", sessionId: "session" } as const;
    const session = openSession({ url: "http://127.0.0.1", token: () => "token", entry, ...options });
    const media = new TestPlayer();
    const detach = session.attach({ videoId: "v1", media, clock });
    leaves.push(session.leave);
    return { session, media, detach, transport: createTransport(media, clock), view: session.getState };
  }

  const presenter = join({ entry: { type: "start", linkId: null, videoId: "v1" } });
  await pass(500);
  const viewer = join();
  await pass(2000);
  /** How many frames a tab is from the presenter, either way. */
  const gapOf = ({ media }: { media: Playable }) =>
    Math.abs(media.currentTime - presenter.media.currentTime) / FRAME;
  const sent = (type: string) => relay.requests.filter((request) => request.type === type);
  return { relay, random, clock, presenter, viewer, join, gapOf, sent };
}

/** The same, three seconds into playing. */
export async function openPlayingRoom() {
  const room = await openTestRoom();
  room.presenter.transport.toggle();
  await pass(3000);
  return room;
}
