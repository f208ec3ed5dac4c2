import { LIMITS } from "@reelpass/shared/limits";
import { SECOND } from "@reelpass/shared/time";
import pLimit from "p-limit";
import { createDeferred } from "../deferred.ts";
import type { FileWriter } from "../platform.ts";
import { createDeviceFile, findFile, readDeviceFile, tooLarge } from "./device-files.ts";

// A file on the device can be read, and outlives a crash, only once it is closed. So a video
// is kept as a chain of pieces, each named for its offset, and its start is uploaded while its end is written.

/** Limits a piece to this fraction of the time so far, since the last piece's upload cannot overlap the copy. */
const PIECE_SHARE = 1 / 20;
const MIN_PIECE_TIME = 250;
const MAX_PIECE_TIME = 10 * SECOND;

export class DeviceCopy {
  /** The bytes that can be read. */
  size = 0;
  isWhole = false;
  #pieces: Blob[] = [];
  #open?: { stream: FileWriter; bytes: number; timer: ReturnType<typeof setTimeout> };
  #runQueued = pLimit(1);
  /** The error from closing a piece on its timer. The next write throws it, or the copy would have a hole. */
  #failure: unknown;
  #startedAt = Date.now();
  #growth = createDeferred();

  private constructor(private readonly attemptId: string) {}

  static async open(attemptId: string): Promise<DeviceCopy> {
    const copy = new DeviceCopy(attemptId);
    // The first release kept the copy as one file.
    let piece = (await findFile(attemptId)) ?? (await findFile(copy.#nextName));
    while (piece?.size) {
      copy.#add(piece);
      piece = await findFile(copy.#nextName);
    }
    return copy;
  }

  get #nextName(): string {
    return `${this.attemptId}.pieces/${this.size}`;
  }

  #add(piece: Blob): void {
    this.#pieces.push(piece);
    this.size += piece.size;
    this.#signalGrowth();
  }

  #signalGrowth(): void {
    this.#growth.resolve();
    this.#growth = createDeferred();
  }

  markWhole(): void {
    this.isWhole = true;
    this.#signalGrowth();
  }

  /** Resolves when there is more to read, or it turns out that there is no more. */
  get growth(): Promise<void> {
    return this.#growth.promise;
  }

  get writtenBytes(): number {
    return this.size + (this.#open?.bytes ?? 0);
  }

  /** Returns a byte range. Joins only the pieces that it needs, since a large video has thousands. */
  read(start = 0, end = this.size): Blob {
    const parts: Blob[] = [];
    let offset = 0;
    for (const piece of this.#pieces) {
      if (offset < end && offset + piece.size > start) {
        parts.push(piece.slice(Math.max(0, start - offset), end - offset));
      }
      offset += piece.size;
    }
    return new Blob(parts);
  }

  async #openPiece() {
    const span = Math.min(
      MAX_PIECE_TIME,
      Math.max(MIN_PIECE_TIME, (Date.now() - this.#startedAt) * PIECE_SHARE),
    );
    const closeLater = () =>
      this.#closePiece().catch((error) => {
        this.#failure = error;
      });
    const stream = await createDeviceFile(this.#nextName);
    return { stream, bytes: 0, timer: setTimeout(() => this.#runQueued(closeLater), span) };
  }

  async #closePiece(): Promise<void> {
    const open = this.#open;
    this.#open = undefined;
    if (open) {
      clearTimeout(open.timer);
      await open.stream.close();
      this.#add(await readDeviceFile(this.#nextName));
    }
  }

  #write(work: () => Promise<void>): Promise<void> {
    return this.#runQueued(() => {
      const failure = this.#failure;
      this.#failure = undefined;
      return failure ? Promise.reject(failure) : work();
    });
  }

  /** Appends bytes. A failed write loses only the bytes since the last closed piece. */
  append(bytes: Uint8Array<ArrayBuffer>, maxBytes: number): Promise<void> {
    return this.#write(async () => {
      if (this.writtenBytes + bytes.length > maxBytes) {
        throw tooLarge(maxBytes);
      }
      const open = this.#open ?? (await this.#openPiece());
      this.#open = undefined;
      await open.stream.write(bytes);
      this.#open = { ...open, bytes: open.bytes + bytes.length };
      if (this.#open.bytes >= LIMITS.uploadChunkBytes) {
        await this.#closePiece();
      }
    });
  }

  flush(): Promise<void> {
    return this.#write(() => this.#closePiece());
  }
}
