import { open, readdir, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { ChoiceError, chooseVideos, type Given } from "@reelpass/shared/choose-videos";
import { KIND_NAMES, type Kind } from "@reelpass/shared/kinds";
import { OperatorError } from "../platform/config/operator-error.ts";
import { hasOnlySound } from "./has-only-sound.ts";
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
    hasOnlySound: (container) => hasOnlySound(path, container),
  };
}

/** Reads `--kinds`: what a folder yields. */
export function readKinds(list = "video"): Kind[] {
  const names = list === "all" ? KIND_NAMES : list.split(",").map((name) => name.trim());
  const kinds = KIND_NAMES.filter((kind) => names.includes(kind));
  if (kinds.length < new Set(names).size) {
    throw new OperatorError(`--kinds must be all, or some of ${KIND_NAMES.join(",")}`);
  }
  return kinds;
}

export const howToTake = (kind: Kind, inFolders: Kind[]) =>
  `To take it, give --kinds ${[...inFolders, kind].join(",")}.`;

/** Expands files and folders into a list of files to upload. The arguments keep the order in which they were typed. */
export async function findFiles(paths: string[], inFolders = readKinds()) {
  const given = await Promise.all(paths.map(describe));
  const { chosen, leftOut } = await chooseVideos(given, { inFolders }).catch((error) =>
    Promise.reject(error instanceof ChoiceError ? new OperatorError(sanitize(error.message)) : error),
  );
  for (const { name, problem, kind } of leftOut) {
    console.error(`Left out ${sanitize(name)}. ${problem}${kind ? ` ${howToTake(kind, inFolders)}` : ""}`);
  }
  return {
    files: chosen.map(({ item }) => item.path),
    hasOtherKinds: chosen.some(({ kind }) => kind !== "video"),
    isSeveral: given.length > 1 || given.some(({ list }) => list),
  };
}
