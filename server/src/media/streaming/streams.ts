// Gives viewers their segments: stored ones, or from an encoder that starts where they are. At most one picture
// encoder runs for each core, and as many for sound, which costs little. A waiting viewer preempts an encoder that
// is only working ahead.

import { availableParallelism } from "node:os";
import { SECOND } from "@reelpass/shared/time";
import { ApiError } from "../../platform/http/api-error.ts";
import { Encoder, type EncoderNeeds } from "./encoder.ts";
import { type CacheNeeds, createSegmentCache, keyOfTrack, type Track } from "./segment-cache.ts";

const IDLE_AFTER = 8 * SECOND;
/** Within the minute after which proxies give up on a silent request. */
const SEGMENT_TIMEOUT = 25 * SECOND;
const MAX_WAITING_PER_VIEWER = 16;

interface Waiter {
  track: Track;
  index: number;
  viewerId: string;
  resolve(bytes: Buffer): void;
  reject(error: unknown): void;
}

export function createStreams(
  needs: CacheNeeds & Omit<EncoderNeeds, "cache">,
  slots = availableParallelism(),
) {
  const cache = createSegmentCache(needs);
  const running = new Map<Encoder, Promise<void>>();
  /** In order of arrival. */
  const waiters = new Set<Waiter>();
  let isStopped = false;

  const encodersOf = (track: Track) => [...running.keys()].filter(({ key }) => key === keyOfTrack(track));
  const waitersOf = (encoder: Encoder) =>
    [...waiters].filter(({ track, index }) => keyOfTrack(track) === encoder.key && encoder.willMake(index));

  /** Serves waiters from the cache, since an encoder stops at a segment that another has stored, on any server. */
  async function serveFromStore(track: Track): Promise<void> {
    for (const waiter of [...waiters].filter((other) => keyOfTrack(other.track) === keyOfTrack(track))) {
      const bytes = await cache.read(track, waiter.index);
      if (bytes) {
        waiter.resolve(bytes);
      }
    }
  }

  function start({ track, index, viewerId }: Waiter): void {
    const encoder = new Encoder({ ...needs, cache }, track, Math.max(0, index));
    encoder.trackRequest(index, viewerId);
    const ended = encoder
      .run(serveWaiters)
      .then(() => serveFromStore(track))
      .catch((error) => {
        const failed = waitersOf(encoder);
        if (failed.length === 0) {
          needs.log.error({ err: error, videoId: track.video.id }, "an encoder failed while it worked ahead");
        }
        for (const waiter of failed) {
          waiter.reject(error);
        }
      })
      .finally(() => {
        running.delete(encoder);
        serveWaiters();
      });
    running.set(encoder, ended);
  }

  /** Stops one encoder that nobody is waiting for or, failing that, one that is itself waiting for an upload. */
  function freeSlot(competing: Encoder[]): void {
    const idlestFirst = competing.toSorted((first, second) => first.askedAt - second.askedAt);
    const spare =
      idlestFirst.find((other) => waitersOf(other).length === 0) ??
      idlestFirst.find((other) => other.isStarved);
    for (const waiter of spare ? waitersOf(spare) : []) {
      // Moves the waiter to the back of the queue.
      waiters.delete(waiter);
      waiters.add(waiter);
    }
    spare?.stop();
  }

  function serveWaiters(): void {
    for (const waiter of [...waiters]) {
      const { track, index, viewerId } = waiter;
      const own = encodersOf(track);
      const bytes = own.map((encoder) => encoder.bufferedPiece(index)).find(Boolean);
      if (bytes) {
        waiter.resolve(bytes);
      }
      if (
        bytes ||
        isStopped ||
        own.some((encoder) => encoder.willMake(index) && encoder.trackRequest(index, viewerId))
      ) {
        continue;
      }
      const competing = [...running.keys()].filter(
        (other) => other.track.rendition.type === track.rendition.type,
      );
      // One that worked ahead for this viewer alone has been left behind, by a seek or a change of quality.
      for (const other of competing) {
        if (other.viewers.size === 1 && other.viewers.has(viewerId) && waitersOf(other).length === 0) {
          other.stop();
        }
      }
      if (competing.length < slots) {
        start(waiter);
      } else if (!competing.some((other) => other.isStopping)) {
        freeSlot(competing);
      }
    }
  }

  const timer = setInterval(() => {
    for (const encoder of running.keys()) {
      if (performance.now() - encoder.askedAt > IDLE_AFTER && waitersOf(encoder).length === 0) {
        encoder.stop();
      }
    }
    serveWaiters();
  }, SECOND);

  function waitFor(track: Track, index: number, viewerId: string, signal: AbortSignal): Promise<Buffer> {
    if ([...waiters].filter((other) => other.viewerId === viewerId).length >= MAX_WAITING_PER_VIEWER) {
      throw new ApiError(429, "rateLimited", "Too many segments are being asked for at once.", 1);
    }
    return new Promise((resolve, reject) => {
      const giveUp = () => waiter.reject(new SegmentNotReadyError());
      const deadline = setTimeout(giveUp, SEGMENT_TIMEOUT);
      const leaving =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome) => {
          clearTimeout(deadline);
          waiters.delete(waiter);
          settle(outcome);
        };
      const waiter: Waiter = { track, index, viewerId, resolve: leaving(resolve), reject: leaving(reject) };
      signal.addEventListener("abort", giveUp);
      waiters.add(waiter);
      (signal.aborted ? giveUp : serveWaiters)();
    });
  }

  return {
    /** Returns a segment from the cache or an encoder. `signal` aborts when the viewer no longer wants it. */
    async readSegment(track: Track, index: number, viewerId: string, signal: AbortSignal): Promise<Buffer> {
      encodersOf(track).some((encoder) => encoder.trackRequest(index, viewerId));
      return (await cache.read(track, index)) ?? waitFor(track, index, viewerId, signal);
    },
    encoderCount: () => running.size,
    async stop(): Promise<void> {
      isStopped = true;
      clearInterval(timer);
      for (const waiter of waiters) {
        waiter.reject(new SegmentNotReadyError());
      }
      for (const encoder of running.keys()) {
        encoder.stop();
      }
      await Promise.all(running.values());
      await cache.settled();
    },
  };
}

export class SegmentNotReadyError extends ApiError {
  constructor() {
    super(503, "notReady", "That part of the video is not ready yet. Ask again.", 1);
  }
}

export type Streams = ReturnType<typeof createStreams>;
