// A file that only takes up space beside the SQLite database. It is deleted when something else fills the disk,
// because even a deletion has to be written to the database first.

import { randomBytes } from "node:crypto";
import { rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { ignoreNotFound } from "../config/ignore-not-found.ts";
import { freeBytesIn } from "./disk-space.ts";

export const BALLAST_BYTES = 8e6;
/** Below this, the database's next write may fail. */
export const CRITICAL_BYTES = 1e6;

/** Deletes the ballast if the disk is full, and writes it again once there is room. Returns whether it deleted it. */
export async function adjustBallast(dataFolder: string, { mayWrite = true } = {}): Promise<boolean> {
  const path = join(dataFolder, "ballast");
  const free = await freeBytesIn(dataFolder);
  const size = (await ignoreNotFound(stat(path)))?.size;
  if (free < CRITICAL_BYTES && size !== undefined) {
    await rm(path, { force: true });
    return true;
  }
  if (mayWrite && size !== BALLAST_BYTES && free > 1.5 * BALLAST_BYTES) {
    // Random, so that a compressing file system really sets the space aside.
    await writeFile(path, await promisify(randomBytes)(BALLAST_BYTES));
  }
  return false;
}
