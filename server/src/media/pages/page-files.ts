// Pictures of pages and their tiles are kept in the segment cache. They share its limit, stay out of the quota and
// backups, and are drawn again when they are missing.

import { dirname, resolve } from "node:path";
import type { Container } from "@reelpass/shared/containers";
import type { Settings } from "../../platform/config/settings.ts";
import { freeBytesIn } from "../../platform/storage/disk-space.ts";
import { withScratchFile } from "../../platform/storage/scratch.ts";
import { RefusedFileError } from "../catalog/file-errors.ts";
import { type CatalogNeeds, storeFile } from "../catalog/store-file.ts";
import type { Video } from "../catalog/videos.ts";
import type { Drawn, OpenFile, Part } from "./page-reader.ts";
import type { RunContext } from "./run-limited.ts";

const FULL_BELOW_BYTES = 1e6;

export interface PageFileNeeds extends CatalogNeeds {
  settings: Pick<Settings, "data">;
}

export function nameOfPart({ page, tile, smallSide }: Part): string {
  const detail = tile ? `${tile.level}-${tile.column}-${tile.row}` : (smallSide ?? "whole");
  return `pages/${page}/${detail}`;
}

export async function storePart(needs: CatalogNeeds, video: Video, drawn: Drawn): Promise<void> {
  await storeFile(
    needs,
    video,
    { kind: "segment", name: nameOfPart(drawn), content: drawn.bytes },
    (_, current) => current.uploadId === video.uploadId && current.status !== "failed",
  );
}

/** libheif's program reports no failed write: it leaves a short file, which then looks damaged. */
async function blameFullDisk(folder: string, cause: unknown): Promise<never> {
  const isFull = cause instanceof RefusedFileError && (await freeBytesIn(folder)) < FULL_BELOW_BYTES;
  throw isFull ? new Error("The disk of the scratch folder is full", { cause }) : cause;
}

export function withScratchFolder<Result>(
  { settings }: PageFileNeeds,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  return withScratchFile(settings.data, (path) => {
    const folder = resolve(dirname(path));
    return work(folder).catch((cause) => blameFullDisk(folder, cause));
  });
}

export function withOpenFile<Result>(
  needs: PageFileNeeds,
  { uploadId, container }: { uploadId: string; container: Container },
  context: Omit<RunContext, "folder">,
  work: (file: OpenFile) => Promise<Result>,
): Promise<Result> {
  return needs.media.withLocalFile(
    uploadId,
    (path) =>
      withScratchFolder(needs, (folder) => work({ ...context, folder, container, path: resolve(path) })),
    context.signal,
  );
}
