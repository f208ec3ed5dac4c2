// Gives ffmpeg a video's original. A whole file on disk is opened by its path. One that is in a bucket, or
// still arriving, is served over loopback at a secret address, so that ffmpeg reads just the parts it needs.

import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { CONTAINERS, type Container } from "@reelpass/shared/containers";
import { newToken } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import type { VideoRow } from "../../platform/db/tables.ts";
import { writeChunk } from "../../platform/http/write-chunk.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import { listFiles } from "../catalog/files.ts";
import type { CatalogNeeds } from "../catalog/store-file.ts";
import { findVideo } from "../catalog/videos.ts";

const POLL_INTERVAL = 250;

export interface OpenOriginal {
  /** ffmpeg's arguments for it, ending in `-i` and its address. */
  input: string[];
  canSeek: boolean;
  /** Aborts if a read fails. ffmpeg would mistake that for the end of the file, so stop it with this signal. */
  failed: AbortSignal;
  /** Whether a read has reached the end of what has been uploaded. */
  isWaitingForUpload(): boolean;
  close(): void;
}

interface Reading {
  video: VideoRow;
  /** Whether a read that reaches the end of the uploaded bytes waits for more, instead of ending. */
  waits: boolean;
  abortController: AbortController;
  blockedReads: Set<ServerResponse>;
}

/** The original's size, which is unbounded for an upload that is still growing. */
const sizeOf = ({ size }: VideoRow) => size ?? Number.MAX_SAFE_INTEGER;

/** Makes decoders refuse a larger frame before they allocate it. They count padding, hence the margin. */
const PIXEL_LIMIT = ["-max_pixels", String(LIMITS.picturePixels + 128 * LIMITS.pictureSide)];

/** Builds input arguments with a fixed demuxer, so that a disguised playlist or concat script cannot open other files. */
export function inputFromFile(path: string, container: Container): string[] {
  return [
    ...PIXEL_LIMIT,
    "-protocol_whitelist",
    "file",
    "-f",
    CONTAINERS[container].demuxer,
    "-i",
    `file:${path}`,
  ];
}

export function createOriginalReader({ database, media }: Pick<CatalogNeeds, "database" | "media">) {
  const readings = new Map<string, Reading>();

  /** Yields the bytes from `position` on, from the upload itself or else from a piece that was sent ahead. */
  async function* readFrom(video: VideoRow, position: number) {
    const { id, uploadId } = video;
    let hasAny = false;
    for await (const chunk of media.readArrived(uploadId ?? "", position, sizeOf(video) - 1)) {
      hasAny = true;
      yield chunk;
    }
    const pieces = hasAny ? [] : await listFiles(database.sql, id, "ahead");
    const piece = pieces.find(({ name, size }) => Number(name) <= position && position < Number(name) + size);
    if (piece) {
      yield* media.readArrived(piece.key, position - Number(piece.name), piece.size - 1);
    }
  }

  async function send(
    { video, waits, blockedReads }: Reading,
    start: number,
    response: ServerResponse,
  ): Promise<void> {
    let isWhole = video.status !== "uploading";
    for (let position = start; position < sizeOf(video) && !response.destroyed; ) {
      const before = position;
      for await (const chunk of readFrom(video, position)) {
        blockedReads.delete(response);
        position += chunk.length;
        await writeChunk(response, chunk);
        if (response.destroyed) {
          return;
        }
      }
      if (position > before) {
        continue;
      }
      const current = await findVideo(database, video.id);
      if (position === current?.size) {
        return;
      }
      if (isWhole || current?.uploadId !== video.uploadId) {
        throw new MissingFileError("The original is gone, or shorter than it was");
      }
      isWhole = current.status !== "uploading";
      if (!isWhole && !waits) {
        return;
      }
      blockedReads.add(response);
      await sleep(isWhole ? 0 : POLL_INTERVAL);
    }
  }

  async function answer({ url = "", headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    const reading = readings.get(url.slice(1));
    const size = reading ? sizeOf(reading.video) : 0;
    const start = Number(/^bytes=(\d+)-/.exec(headers.range ?? "")?.[1] ?? 0);
    if (!reading || start >= size) {
      response.writeHead(reading ? 416 : 404).end();
      return;
    }
    if (reading.video.size === null) {
      response.writeHead(200);
    } else {
      response.writeHead(206, {
        "content-length": size - start,
        "content-range": `bytes ${start}-${size - 1}/${size}`,
      });
    }
    response.flushHeaders();
    await send(reading, start, response).catch((error) => reading.abortController.abort(error));
    reading.blockedReads.delete(response);
    response.end().socket?.end();
  }

  const server = createServer({ requestTimeout: 0 }, answer).unref();
  let listening: Promise<unknown> | undefined;

  return {
    async open(video: VideoRow, container: Container, { waits }: { waits: boolean }): Promise<OpenOriginal> {
      const key = video.uploadId ?? "";
      const isWhole = video.status !== "uploading";
      if (isWhole && (await media.sizeOf(key)) === undefined) {
        throw new MissingFileError();
      }
      const reading: Reading = {
        video,
        waits,
        abortController: new AbortController(),
        blockedReads: new Set(),
      };
      const secret = newToken();
      const opened = {
        failed: reading.abortController.signal,
        isWaitingForUpload: () => reading.blockedReads.size > 0,
        close: () => void readings.delete(secret),
      };
      const path = isWhole && media.pathOf(key);
      if (path) {
        return { ...opened, input: inputFromFile(path, container), canSeek: true };
      }
      const { demuxer } = CONTAINERS[container];
      // To seek in Matroska, ffmpeg first reads the index at its end, and would wait there for the whole upload.
      const canSeek =
        video.size !== null &&
        (isWhole || demuxer !== "matroska" || (await listFiles(database.sql, video.id, "ahead")).length > 0);
      listening ??= once(server.listen(0, "127.0.0.1"), "listening");
      await listening;
      readings.set(secret, reading);
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${secret}`;
      const input = [
        ...PIXEL_LIMIT,
        "-protocol_whitelist",
        "http,tcp",
        "-seekable",
        String(Number(canSeek)),
        "-f",
        demuxer,
        "-i",
        url,
      ];
      return { ...opened, input, canSeek };
    },
    close(): void {
      server.close();
      server.closeAllConnections();
    },
  };
}

export type OriginalReader = ReturnType<typeof createOriginalReader>;
