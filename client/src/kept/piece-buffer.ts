import { SECOND } from "@reelpass/shared/time";

export const PIECE_BYTES = 8_000_000;
/** On a slow line a piece ends after this long, so that a restart loses little. */
const PIECE_TIME = 10 * SECOND;

export interface PieceSink {
  /** Stores the bytes at an offset. */
  store(start: number, piece: Blob): Promise<void>;
  /** Reports bytes that have arrived, and are not stored yet. */
  report(pendingBytes: number): void;
}

/**
 * Gathers a file's chunks into pieces. Each piece has a new buffer on purpose: Chromium frees a Blob's bytes only in
 * a full garbage collection, and large buffers are what prompts one. A list of chunks peaks at over twice the memory.
 */
export class PieceBuffer {
  #bytes: Uint8Array<ArrayBuffer> | undefined;
  #length = 0;
  #begunAt = 0;

  constructor(
    private readonly sink: PieceSink,
    private start: number,
    private readonly fileSize: number,
  ) {}

  /** The offset in the file of the next byte. */
  get end(): number {
    return this.start + this.#length;
  }

  async append(chunk: Uint8Array): Promise<void> {
    for (let rest = chunk; rest.length > 0; ) {
      if (!this.#bytes) {
        this.#bytes = new Uint8Array(Math.min(PIECE_BYTES, this.fileSize - this.start));
        this.#begunAt = performance.now();
      }
      const part = rest.subarray(0, this.#bytes.length - this.#length);
      this.#bytes.set(part, this.#length);
      this.#length += part.length;
      rest = rest.subarray(part.length);
      this.sink.report(this.#length);
      if (this.#length === this.#bytes.length || performance.now() - this.#begunAt > PIECE_TIME) {
        await this.flush();
      }
    }
  }

  /** Stores what has been gathered. If that fails, it is dropped. */
  async flush(): Promise<void> {
    const piece = this.#bytes && new Blob([this.#bytes.subarray(0, this.#length)]);
    this.#bytes = undefined;
    this.#length = 0;
    if (piece) {
      await this.sink.store(this.start, piece);
      this.start += piece.size;
    }
  }
}
