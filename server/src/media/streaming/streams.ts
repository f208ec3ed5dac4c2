// Gives viewers their segments: stored ones, or from an encoder that starts where they are. At most one picture
// encoder runs for each core, and as many for sound, which costs little. fair-share.ts decides who gets them.

import { availableParallelism } from "node:os";
import { SECOND } from "@reelpass/shared/time";
import { ApiError } from "../../platform/http/api-error.ts";
import { Encoder, type EncoderNeeds } from "./encoder.ts";
import { findSlotToTake, type Party, rankRequests, type Slot, sendToBack } from "./fair-share.ts";
import type { Rendition } from "./renditions.ts";
import { type CacheNeeds, createSegmentCache, keyOfTrack, type Track } from "./segment-cache.ts";

const IDLE_AFTER = 8 * SECOND;
/** Within the minute after which proxies give up on a silent request. */
const SEGMENT_TIMEOUT = 25 * SECOND;
const MAX_WAITING_PER_VIEWER = 16;

interface Waiter extends Party {
  track: Track;
  index: number;
  resolve(bytes: Buffer): void;
  reject(error: unknown): void;
}

export function createStreams(
  needs: CacheNeeds & Omit<EncoderNeeds, "cache">,
  slots = availableParallelism(),
) {
  const cache = createSegmentCache(needs);
  const running = new Map<Encoder, Promise<void>>();
  /** In order of arrival, except that those who have just had a slot go last. */
  const waiters = new Set<Waiter>();
  let isStopped = false;

  const encodersOf = (track: Track) => [...running.keys()].filter(({ key }) => key === keyOfTrack(track));
  const findBuffered = (track: Track, index: number) =>
    encodersOf(track)
      .map((encoder) => encoder.bufferedPiece(index))
      .find(Boolean);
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

  function start({ track, index, teamId, viewerId }: Waiter): void {
    const encoder = new Encoder({ ...needs, cache }, track, Math.max(0, index), { teamId, viewerId });
    sendToBack(waiters, encoder.owner);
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

  function stateOf(encoder: Encoder): Slot["state"] {
    if (waitersOf(encoder).length > 0) {
      return encoder.isStarved ? "resting" : "awaited";
    }
    return encoder.isStarved || encoder.isFarAhead ? "resting" : "ahead";
  }

  /** The running encoders of one type, idlest first. */
  function slotsOf(type: Rendition["type"]) {
    return [...running.keys()]
      .filter(({ track }) => track.rendition.type === type)
      .sort((first, second) => first.askedAt - second.askedAt)
      .map((encoder) => {
        const { owner, hasHadTurn } = encoder;
        return { encoder, owner, hasHadTurn, state: stateOf(encoder) };
      });
  }

  /** Answers a waiter from memory, or attaches it to an encoder that is on its way. Returns whether it did either. */
  function serveWithoutSlot({ track, index, viewerId, resolve }: Waiter): boolean {
    const bytes = findBuffered(track, index);
    if (bytes) {
      resolve(bytes);
      return true;
    }
    return encodersOf(track).some(
      (encoder) => encoder.willMake(index) && encoder.trackRequest(index, viewerId),
    );
  }

  /** Starts encoders while there are free slots, and then frees one slot if a waiter is owed it. */
  function assignSlots(type: Rendition["type"]): void {
    const queue = [...waiters].filter(
      (waiter) => waiter.track.rendition.type === type && !serveWithoutSlot(waiter),
    );
    if (queue.length === 0) {
      return;
    }
    const held = slotsOf(type);
    for (const { encoder } of held) {
      // One that worked ahead for a waiting viewer alone has been left behind, by a seek or a change of quality.
      const isAlone =
        encoder.viewers.size === 1 && queue.some(({ viewerId }) => encoder.viewers.has(viewerId));
      if (isAlone && waitersOf(encoder).length === 0) {
        encoder.stop();
      }
    }
    const ranked = rankRequests(queue, held);
    if (ranked[0] && held.length < slots) {
      start(ranked[0]);
      assignSlots(type);
    } else if (!held.some(({ encoder }) => encoder.isStopping)) {
      const taken = ranked.map((waiter) => findSlotToTake(waiter, held)).find(Boolean);
      if (taken) {
        sendToBack(waiters, taken.owner);
        taken.encoder.stop();
      }
    }
  }

  function serveWaiters(): void {
    if (!isStopped) {
      assignSlots("picture");
      assignSlots("sound");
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
      const waiter: Waiter = {
        track,
        index,
        teamId: track.video.teamId,
        viewerId,
        resolve: leaving(resolve),
        reject: leaving(reject),
      };
      signal.addEventListener("abort", giveUp);
      waiters.add(waiter);
      (signal.aborted ? giveUp : serveWaiters)();
    });
  }

  return {
    /** Returns a segment from the cache or an encoder. `signal` aborts when the viewer no longer wants it. */
    async readSegment(track: Track, index: number, viewerId: string, signal: AbortSignal): Promise<Buffer> {
      const buffered = findBuffered(track, index);
      encodersOf(track).some((encoder) => encoder.trackRequest(index, viewerId));
      return buffered ?? (await cache.read(track, index)) ?? waitFor(track, index, viewerId, signal);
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
