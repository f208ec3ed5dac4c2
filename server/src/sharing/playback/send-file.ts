import { SECOND } from "@reelpass/shared/time";
import type { Logger } from "pino";
import { downloadCopyOf, originalExtensionOf } from "../../media/catalog/download-copy.ts";
import { findFile } from "../../media/catalog/files.ts";
import { handleMissingFile } from "../../media/catalog/missing-files.ts";
import type { CatalogNeeds } from "../../media/catalog/store-file.ts";
import { readVideo, type ServedFile, type ServedName, servedFileOf } from "../../media/catalog/videos.ts";
import type { FileKind } from "../../platform/db/file-tables.ts";
import { ApiError, notFound, orNotFound } from "../../platform/http/api-error.ts";
import { attachment } from "../../platform/http/attachment.ts";
import type { Call } from "../../platform/http/route.ts";
import { writeChunk } from "../../platform/http/write-chunk.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import { chooseRange } from "./choose-range.ts";
import type { Viewer } from "./viewer-routes.ts";

export interface SendNeeds extends CatalogNeeds {
  log: Logger;
}

export async function sendServedFile(
  needs: SendNeeds,
  call: Call,
  viewer: Viewer,
  name: ServedName,
): Promise<void> {
  const video = await readVideo(needs.database, viewer.videoId);
  const file = orNotFound(servedFileOf(video, name), "file yet");
  const disposition = name === "download" ? attachment(video.title, originalExtensionOf(video)) : undefined;
  if (disposition && call.request.method === "GET") {
    await viewer.onDownload?.("original");
  }
  await sendFile(needs, call, viewer, { ...file, teamId: video.teamId, disposition });
}

export async function sendDownloadCopy(needs: SendNeeds, call: Call, viewer: Viewer): Promise<void> {
  const video = await readVideo(needs.database, viewer.videoId);
  const file = orNotFound(downloadCopyOf(video), "H.264 copy");
  if (call.request.method === "GET") {
    await viewer.onDownload?.("copy");
  }
  const title = video.title.replace(new RegExp(`\\.${originalExtensionOf(video)}$`, "i"), "");
  await sendFile(needs, call, viewer, {
    ...file,
    teamId: video.teamId,
    disposition: attachment(title, "h264.mp4"),
  });
}

export async function sendNamedFile(
  needs: SendNeeds,
  call: Call,
  viewer: Viewer,
  { kind, name, type }: { kind: FileKind; name?: string; type: string },
): Promise<void> {
  const file = orNotFound(await findFile(needs.database, viewer.videoId, kind, name), `${kind} file`);
  await sendFile(needs, call, viewer, { ...file, type });
}

/** Sends a file or a range of it. Rechecks access about once a second, so that a download ends when access does. */
export async function sendFile(
  needs: SendNeeds,
  { request, reply }: Call,
  { videoId, isStillAllowed }: Omit<Viewer, "id">,
  file: ServedFile & { teamId: string; disposition?: string },
): Promise<void> {
  const etag = `"${file.key.slice(-21)}"`;
  const isSameFile = (request.headers["if-range"] ?? etag) === etag;
  const range = chooseRange(isSameFile ? request.headers.range : undefined, file.size);
  if (range === "unsatisfiable") {
    reply.header("content-range", `bytes */${file.size}`);
    throw new ApiError(416, "badRange", "That range is outside the file.");
  }
  const { start, end } = range === "whole" ? { start: 0, end: file.size - 1 } : range;

  const chunks = needs.media.read(file.key, start, request.method === "HEAD" ? start : end);
  let next = await chunks.next().catch(async (error) => {
    if (!(error instanceof MissingFileError)) {
      throw error;
    }
    needs.log.error({ videoId, key: file.key }, "a file is missing from the storage");
    await handleMissingFile(needs, { id: videoId, teamId: file.teamId }, file.key);
    throw notFound("file any more");
  });

  const response = reply.hijack().raw;
  try {
    response.writeHead(range === "whole" ? 200 : 206, {
      ...(reply.getHeaders() as Record<string, string>),
      "content-type": file.type,
      "content-length": end + 1 - start,
      "accept-ranges": "bytes",
      etag,
      ...(range !== "whole" && { "content-range": `bytes ${start}-${end}/${file.size}` }),
      ...(file.disposition && { "content-disposition": file.disposition }),
    });
    let checkedAt = needs.now();
    for (; !next.done && !response.destroyed; next = await chunks.next()) {
      if (Math.abs(needs.now() - checkedAt) > SECOND) {
        checkedAt = needs.now();
        if (!(await isStillAllowed())) {
          break;
        }
      }
      await writeChunk(response, next.value);
    }
  } catch (error) {
    needs.log.error({ err: error }, "could not send a file");
  } finally {
    if (next.done) {
      response.end();
    } else {
      response.destroy();
    }
    await chunks.return();
  }
}
