import type { Stats } from "node:fs";
import { mkdir, opendir, stat } from "node:fs/promises";
import { ignoreNotFound } from "../config/unless-absent.ts";
import { StorageUnavailableError } from "./store.ts";

const identityOf = ({ dev, ino }: Stats) => `${dev}:${ino}`;

async function isEmpty(folder: string): Promise<boolean> {
  const entries = await opendir(folder);
  const first = await entries.read();
  await entries.close();
  return first === null;
}

/**
 * Tells a folder that is away from one that has lost a file. A disk that is not mounted leaves either no
 * folder or an empty one in its place, so both count as away while the database names stored files.
 * The very folder that was seen before is present, however empty.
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
