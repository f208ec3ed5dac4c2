import { open, readdir, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { ChoiceError, chooseVideos, type Given } from "@reelpass/shared/choose-videos";
import { OperatorError } from "../platform/config/operator-error.ts";
import { sanitize } from "./print.ts";

async function readStart(path: string, length: number): Promise<Uint8Array> {
  await using file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(length))
    .catch((error) => Promise.reject(Object.assign(error, { path })));
  return buffer.subarray(0, bytesRead);
}

async function describe(path: string): Promise<Given> {
  // A broken symbolic link is reported when it is read, so a hidden one is no error.
  const stats = await stat(path).catch(() => undefined);
  const list = async () => Promise.all((await readdir(path)).map((name) => describe(join(path, name))));
  return {
    name: basename(resolve(path)),
    path,
    list: stats?.isDirectory() ? list : undefined,
    // Opening a pipe would wait for its writer.
    readStart: async (length) => (stats?.isFile() === false ? new Uint8Array() : readStart(path, length)),
  };
}

/** Expands files and folders into a list of videos. The arguments keep the order in which they were typed. */
export async function findFiles(paths: string[]): Promise<{ files: string[]; isSeveral: boolean }> {
  const given = await Promise.all(paths.map(describe));
  const { videos, leftOut } = await chooseVideos(given).catch((error) =>
    Promise.reject(error instanceof ChoiceError ? new OperatorError(sanitize(error.message)) : error),
  );
  for (const { name, problem } of leftOut) {
    console.error(`Left out ${sanitize(name)}. ${problem}`);
  }
  return {
    files: videos.map(({ path }) => path),
    isSeveral: given.length > 1 || given.some(({ list }) => list),
  };
}
