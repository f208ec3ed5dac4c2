// sharp's own libheif reads a HEIC's header, but has no HEVC decoder. libheif's program decodes it.

import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { DAMAGED, MissingProgramError, RefusedFileError } from "../catalog/file-errors.ts";
import { findProgram } from "../ffmpeg/find-program.ts";
import type { ImageSource } from "./image-task.ts";
import type { OpenFile } from "./page-reader.ts";
import { IMAGE_LIMITS, MACHINE_ERROR, measureImage } from "./run-image-worker.ts";
import { runLimited, serverFailure } from "./run-limited.ts";

const NO_DECODER =
  "This server cannot decode HEIC. Export the image as JPEG, or ask the operator to install libheif's heif-convert with an HEVC decoder, and then retry.";

/** The program was renamed in libheif 1.18. */
export async function findHeicDecoder(): Promise<string | undefined> {
  return ((await findProgram("heif-dec")) ?? (await findProgram("heif-convert")))?.path;
}

/** Writes a HEIC to the scratch folder as an image that sharp reads, with its colour profile. */
export async function decodeHeic(file: OpenFile): Promise<ImageSource> {
  const program = await findHeicDecoder();
  if (!program) {
    throw new MissingProgramError(NO_DECODER);
  }
  const { hasAlpha } = await measureImage(file, { path: file.path, container: "heic" });
  // PNG takes several times as long to write.
  const container = hasAlpha ? "png" : "jpg";
  const args = ["-q", "100", file.path, join(file.folder, `decoded.${container}`)];
  const exit = await runLimited(program, args, IMAGE_LIMITS, file);
  if (exit.code !== 0 && MACHINE_ERROR.test(exit.lastLines)) {
    throw serverFailure(program, exit);
  }
  if (/Unsupported codec|No decoding plugin/i.test(exit.lastLines)) {
    throw new MissingProgramError(NO_DECODER);
  }
  // The images of a file that has several are numbered.
  const first = (await readdir(file.folder)).find((name) => /^decoded(-1)?\.\w+$/.test(name));
  if (exit.code !== 0 || !first) {
    throw new RefusedFileError(DAMAGED, { cause: exit.lastLines });
  }
  return { path: join(file.folder, first), container, isUpright: true };
}
