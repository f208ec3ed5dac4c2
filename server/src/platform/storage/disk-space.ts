// Keeps a reserve free on the media folder's disk, so that the database and deletions still have room when
// videos have none. Stream segments and smaller copies are evicted before anything is refused.

import { statfs } from "node:fs/promises";
import { MINUTE, SECOND } from "@reelpass/shared/time";
import pLimit from "p-limit";
import { ignoreNotFound } from "../config/ignore-not-found.ts";

/** The least holds SQLite's write-ahead log twice over. */
const RESERVE = { min: 8e6, max: 256e6, share: 0.1 };

/** The media disk has no room above its reserve. Callers treat it as the system's own error. */
export class DiskFullError extends Error {
  readonly code = "ENOSPC";

  constructor() {
    super("The disk is full, apart from the reserve that is kept for the database");
  }
}

/** Returns the bytes that can still be written in a folder, or Infinity if that is unknown. */
export async function freeBytesIn(folder: string | undefined): Promise<number> {
  const stats = folder === undefined ? undefined : await ignoreNotFound(statfs(folder));
  // Some network file systems report no size. A missing folder is reported by whatever writes to it.
  return stats?.blocks ? stats.bavail * stats.bsize : Infinity;
}

/** Scales the reserve to `usable`: the free bytes plus our own. Other programs' files do not raise it. */
export function reserveFor(usable: number): number {
  return Math.min(RESERVE.max, Math.max(RESERVE.min, usable * RESERVE.share));
}

export interface DiskContents {
  /** Undefined if the storage is not a folder, and so never full. */
  folder: string | undefined;
  storedBytes(): Promise<number>;
  evictableBytes(): Promise<number>;
  /** Deletes at least so many bytes of what can be made again, or all of them. Returns whether there were any. */
  evict(bytes: number): Promise<boolean>;
}

export function createDiskSpace(contents: DiskContents) {
  const serially = pLimit(1);
  let reserve = { bytes: RESERVE.max, until: 0 };
  /** What may be written without measuring again. */
  let allowance = { bytes: 0, until: 0 };
  let beingWritten = 0;

  /** Returns the bytes that are free above the reserve, which is negative once the reserve is in use. */
  async function measure(): Promise<number> {
    const free = await freeBytesIn(contents.folder);
    if (reserveFor(free) === RESERVE.max) {
      reserve = { bytes: RESERVE.max, until: 0 };
    } else if (performance.now() >= reserve.until) {
      reserve = {
        bytes: reserveFor(free + (await contents.storedBytes())),
        until: performance.now() + MINUTE,
      };
    }
    return free - reserve.bytes - beingWritten;
  }

  async function evictFor(bytes: number): Promise<boolean> {
    let room = await measure();
    // A little extra is evicted, so that the next write need not evict again.
    while (room < bytes && (await contents.evict(bytes - room + reserve.bytes / 8))) {
      room = await measure();
    }
    // Only half, since the database and other programs write to the disk too.
    allowance = { bytes: room / 2, until: performance.now() + SECOND };
    return room >= bytes;
  }

  return {
    /** Whether so many bytes would fit if every segment were evicted. */
    async couldFit(bytes: number): Promise<boolean> {
      const room = await measure();
      return room >= bytes || room + (await contents.evictableBytes()) >= bytes;
    },

    /** Evicts segments until so many bytes are free above the reserve. Returns whether they are. */
    makeRoom: (bytes: number) => serially(evictFor, bytes),

    /** Makes room for so many bytes, and holds it while `write` runs. Throws a `DiskFullError` if there is none. */
    async claim(bytes: number, write?: () => Promise<void>): Promise<void> {
      await serially(async () => {
        const isAllowed = allowance.bytes >= bytes && performance.now() < allowance.until;
        if (!isAllowed && !(await evictFor(bytes))) {
          throw new DiskFullError();
        }
        allowance.bytes -= bytes;
        beingWritten += bytes;
      });
      try {
        await write?.();
      } finally {
        beingWritten -= bytes;
      }
    },
  };
}

export type DiskSpace = ReturnType<typeof createDiskSpace>;
