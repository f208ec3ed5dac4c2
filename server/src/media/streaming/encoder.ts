// One running encoder. It keeps a little ahead of its viewers, and holds ffmpeg back beyond that.

import { SECOND } from "@reelpass/shared/time";
import type { Logger } from "pino";
import type { FfmpegFinder } from "../ffmpeg/find-ffmpeg.ts";
import type { OpenOriginal, OriginalReader } from "../ffmpeg/original-reader.ts";
import { NoFfmpegError } from "../ffmpeg/run-ffmpeg.ts";
import { encodeSegments, INIT, type Piece } from "./encode-segments.ts";
import { keyOfTrack, type SegmentCache, type Track } from "./segment-cache.ts";

const SEGMENTS_AHEAD = { picture: 4, sound: 15 };
/** Waiting this long for an encoder that is on its way is no slower than starting another. */
const MAX_SEGMENTS_TO_WAIT = { picture: 1, sound: 10 };
const STARVED_AFTER = 3 * SECOND;

export interface EncoderNeeds {
  ffmpegFinder: FfmpegFinder;
  originals: OriginalReader;
  cache: SegmentCache;
  log: Logger;
}

export class Encoder {
  readonly key: string;
  /** Those who have asked for its segments. */
  readonly viewers = new Set<string>();
  /** Kept for requests that come before they are stored. */
  #header: Piece | undefined;
  #newest: Piece | undefined;
  readonly #stopper = new AbortController();
  #next: number;
  #furthestAsked: number;
  #original: OpenOriginal | undefined;
  #resume: (() => void) | undefined;
  #progressAt = performance.now();
  askedAt = performance.now();

  constructor(
    private readonly needs: EncoderNeeds,
    readonly track: Track,
    first: number,
  ) {
    this.key = keyOfTrack(track);
    this.#next = first;
    this.#furthestAsked = first;
  }

  get isStopping(): boolean {
    return this.#stopper.signal.aborted;
  }

  /** Whether the encoder is waiting for more of an upload, and so using no CPU. */
  get isStarved(): boolean {
    return (
      this.#original?.isWaitingForUpload() === true && performance.now() - this.#progressAt > STARVED_AFTER
    );
  }

  willMake(index: number): boolean {
    const isNear =
      index >= this.#next && index <= this.#next + MAX_SEGMENTS_TO_WAIT[this.track.rendition.type];
    return !this.isStopping && (index === INIT || isNear);
  }

  bufferedPiece(index: number): Buffer | undefined {
    return [this.#header, this.#newest].find((piece) => piece?.index === index)?.bytes;
  }

  /** Records a viewer's request if it is in the range that this encoder serves. Returns whether it is. */
  trackRequest(index: number, viewerId: string): boolean {
    const isBehind =
      index < this.#next && index >= this.#next - 2 - SEGMENTS_AHEAD[this.track.rendition.type];
    if (!this.willMake(index) && !isBehind) {
      return false;
    }
    this.viewers.add(viewerId);
    this.askedAt = performance.now();
    this.#furthestAsked = Math.max(this.#furthestAsked, index);
    this.#resume?.();
    return true;
  }

  stop(): void {
    this.#stopper.abort();
    this.#resume?.();
  }

  /** Resolves when it has been stopped, or has reached the end or a segment that is already stored. */
  async run(onPiece: () => void): Promise<void> {
    const { video, source, rendition } = this.track;
    const { signal } = this.#stopper;
    const ffmpeg = await this.needs.ffmpegFinder.find();
    if (!ffmpeg) {
      throw new NoFfmpegError("This server has no ffmpeg");
    }
    const original = await this.needs.originals.open(video, source.container, { waits: true });
    this.#original = original;
    try {
      for await (const piece of encodeSegments({ ffmpeg, source, rendition, original, signal }, this.#next)) {
        this.#progressAt = performance.now();
        if (piece.index === INIT) {
          this.#header = piece;
        } else {
          this.#newest = piece;
          this.#next = piece.index + 1;
        }
        onPiece();
        if (!(await this.#storeAndGoOn(piece))) {
          return;
        }
      }
    } catch (error) {
      if (!signal.aborted) {
        throw error;
      }
    } finally {
      original.close();
    }
  }

  async #storeAndGoOn(piece: Piece): Promise<boolean> {
    const { cache, log } = this.needs;
    if (!(await cache.has(this.track, piece.index))) {
      const isStillWanted = await cache.store(this.track, piece).catch((err) => {
        // With a full disk, people can still watch: each segment is then made when it is asked for.
        log.error({ err }, "could not store a stream segment");
        return true;
      });
      if (!isStillWanted) {
        return false;
      }
    }
    while (!this.isStopping && this.#next > this.#furthestAsked + SEGMENTS_AHEAD[this.track.rendition.type]) {
      await new Promise<void>((resume) => {
        this.#resume = resume;
      });
    }
    return !this.isStopping && !(await cache.has(this.track, this.#next));
  }
}
