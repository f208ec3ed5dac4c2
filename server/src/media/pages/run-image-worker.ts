import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { distPath } from "../../platform/config/dist-path.ts";
import { DAMAGED, RefusedFileError } from "../catalog/file-errors.ts";
import type { Size } from "../catalog/picture-limit.ts";
import { DECODER_FAILED, type ImageAction, type ImageMeasures, type ImageSource } from "./image-task.ts";
import { type RunContext, runLimited, serverFailure, tooDemanding } from "./run-limited.ts";

export const IMAGE_LIMITS = { seconds: 120, bytes: 4e9 };

export const MACHINE_ERROR =
  /No space left|Disk quota exceeded|Too many open files|Input\/output error|Permission denied|No such file or directory|Input file is missing|Read-only file system|Stale file handle|write error|write failed|unable to (open for )?write|error while loading shared libraries/i;

export async function runImageWorker(context: RunContext, task: ImageSource & ImageAction): Promise<Buffer> {
  const args = [distPath("image-worker.js"), JSON.stringify(task)];
  const exit = await runLimited(process.execPath, args, IMAGE_LIMITS, context);
  if (exit.code === 0) {
    return exit.output;
  }
  if (exit.code !== DECODER_FAILED || MACHINE_ERROR.test(exit.lastLines)) {
    throw serverFailure("The image worker", exit);
  }
  throw /out of memory|insufficient memory/i.test(exit.lastLines)
    ? tooDemanding(IMAGE_LIMITS)
    : new RefusedFileError(DAMAGED, { cause: exit.lastLines });
}

/** Reads an image's header. */
export async function measureImage(context: RunContext, source: ImageSource): Promise<ImageMeasures> {
  return JSON.parse(String(await runImageWorker(context, { ...source, action: "measure" })));
}

export async function scaleImage(
  context: RunContext,
  source: ImageSource,
  action: "picture" | "poster",
  size: Size,
): Promise<Buffer> {
  const to = join(context.folder, action);
  await runImageWorker(context, { ...source, action, size, to });
  return readFile(to);
}
