import { open, readdir, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { OperatorError } from "../platform/config/operator-error.ts";
import { sanitize } from "./print.ts";

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Returns the reason why a file is not a video, or undefined if it is one. */
async function findProblem(path: string): Promise<string | undefined> {
  await using file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(RECOGNITION_BYTES))
    .catch((error) => Promise.reject(Object.assign(error, { path })));
  return recogniseContainer(buffer.subarray(0, bytesRead)).then(
    () => undefined,
    (error: Error) => error.message,
  );
}

/** Lists a folder's videos. Skips other files, but throws if one has a video's extension: that is a failed render. */
async function videosIn(folder: string): Promise<string[]> {
  const videos = [];
  for (const name of (await readdir(folder)).filter((each) => !each.startsWith(".")).sort(byName)) {
    const path = join(folder, name);
    const problem = (await stat(path)).isFile() ? await findProblem(path) : "It is a folder.";
    if (problem && /^\.(mp4|mov|mkv|webm|mxf|avi)$/i.test(extname(name))) {
      throw new OperatorError(`${sanitize(path)}: ${problem}`);
    }
    if (problem) {
      console.error(`Left out ${sanitize(name)}. ${problem}`);
    } else {
      videos.push(path);
    }
  }
  if (videos.length === 0) {
    throw new OperatorError(`There is no video in ${folder}.`);
  }
  return videos;
}

/** Expands files and folders into a list of videos, validating all of them before any is uploaded. */
export async function findFiles(paths: string[]): Promise<{ files: string[]; isSeveral: boolean }> {
  const files = [];
  let isSeveral = paths.length > 1;
  for (const path of paths) {
    const isFolder = (await stat(path)).isDirectory();
    const problem = isFolder ? undefined : await findProblem(path);
    if (problem) {
      throw new OperatorError(paths.length > 1 ? `${sanitize(path)}: ${problem}` : problem);
    }
    isSeveral ||= isFolder;
    files.push(...(isFolder ? await videosIn(path) : [path]));
  }
  return { files, isSeveral };
}
