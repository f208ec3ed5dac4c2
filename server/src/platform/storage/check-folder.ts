import type { Stats } from "node:fs";
import { mkdir, opendir, stat } from "node:fs/promises";
import { ignoreNotFound } from "../config/ignore-not-found.ts";
import { StorageUnavailableError } from "./store.ts";

const identityOf = ({ dev, ino }: Stats) => `${dev}:${ino}`;

async function isEmpty(folder: string): Promise<boolean> {
  const entries = await opendir(folder);
  const first = await entries.read();
  await entries.close();
  return first === null;
}

/**
 * Makes a check that throws if the media folder is unavailable, as opposed to missing a file. An unmounted
 * disk leaves no folder or an empty one, so both count as unavailable while the database names stored files.
 * A folder with the same inode as before is available, even if it is empty.
 */
export function createFolderCheck(folder: string, expectsFiles: () => Promise<boolean>): () => Promise<void> {
  let knownIdentity: string | undefined;
  return async () => {
    const stats = await ignoreNotFound(stat(folder));
    if (stats && identityOf(stats) === knownIdentity) {
      return;
    }
    if ((!stats || (await isEmpty(folder))) && (await expectsFiles())) {
      throw new StorageUnavailableError(
        `The media folder ${folder} is ${stats ? "empty" : "missing"}, but the database names files in it.`,
      );
    }
    await mkdir(folder, { recursive: true });
    knownIdentity = identityOf(await stat(folder));
  };
}
