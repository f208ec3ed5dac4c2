import { LIMITS } from "@reelpass/shared/limits";
import { SECOND } from "@reelpass/shared/time";
import { createDeviceFile, findFile, tooLarge } from "./device-files.ts";

// A file in the private file system can be read, and outlives a crash, only once it is closed. So a video
// is kept as a chain of pieces, each named for its offset, and its start is uploaded while its end is written.

/** The last piece's upload overlaps nothing, so a piece is kept to this share of the time so far. */
const PIECE_SHARE = 1 / 20;
const QUICKEST_PIECE = 250;
const SLOWEST_PIECE = 10 * SECOND;

export class DeviceCopy {
  /** The bytes that can be read. */
  size = 0;
  isWhole = false;
  #pieces: File[] = [];
  #open?: { stream: FileSystemWritableFileStream; bytes: number; closesAt: number };
  #startedAt = Date.now();
  #growth = Promise.withResolvers<void>();

  private constructor(private readonly folder: FileSystemDirectoryHandle) {}

  static async open(attemptId: string): Promise<DeviceCopy> {
    const root = await navigator.storage.getDirectory();
    const copy = new DeviceCopy(await root.getDirectoryHandle(`${attemptId}.pieces`, { create: true }));
    // The first release kept the copy as one file.
    let piece = (await findFile(attemptId)) ?? (await findFile("0", copy.folder));
    while (piece?.size) {
      copy.#add(piece);
      piece = await findFile(String(copy.size), copy.folder);
    }
    return copy;
  }

  #add(piece: File): void {
    this.#pieces.push(piece);
    this.size += piece.size;
    this.#announce();
  }

  #announce(): void {
    this.#growth.resolve();
    this.#growth = Promise.withResolvers();
  }

  markWhole(): void {
    this.isWhole = true;
    this.#announce();
  }

  /** Resolves when there is more to read, or it turns out that there is no more. */
  get growth(): Promise<void> {
    return this.#growth.promise;
  }

  get writtenBytes(): number {
    return this.size + (this.#open?.bytes ?? 0);
  }

  read(): Blob {
    return new Blob(this.#pieces);
  }

  /** One call at a time, with `flush` after the last. */
  async append(bytes: Uint8Array<ArrayBuffer>, maxBytes: number): Promise<void> {
    if (this.writtenBytes + bytes.length > maxBytes) {
      throw tooLarge(maxBytes);
    }
    const span = Math.min(
      SLOWEST_PIECE,
      Math.max(QUICKEST_PIECE, (Date.now() - this.#startedAt) * PIECE_SHARE),
    );
    const open = this.#open ?? {
      stream: await createDeviceFile(String(this.size), this.folder),
      bytes: 0,
      closesAt: Date.now() + span,
    };
    // A failed write loses its piece, and no more.
    this.#open = undefined;
    await open.stream.write(bytes);
    this.#open = { ...open, bytes: open.bytes + bytes.length };
    if (this.#open.bytes >= LIMITS.uploadChunkBytes || Date.now() >= open.closesAt) {
      await this.flush();
    }
  }

  async flush(): Promise<void> {
    const open = this.#open;
    this.#open = undefined;
    if (open) {
      await open.stream.close();
      this.#add(await (await this.folder.getFileHandle(String(this.size))).getFile());
    }
  }
}
