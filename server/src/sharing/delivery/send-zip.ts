// Files are stored, not deflated: media does not shrink, and the ZIP's length is then known before its first byte.

import { SECOND } from "@reelpass/shared/time";
import { makeZip } from "client-zip";
import { handleMissingFile } from "../../media/catalog/missing-files.ts";
import { attachment } from "../../platform/http/attachment.ts";
import type { Call } from "../../platform/http/route.ts";
import { writeChunk } from "../../platform/http/write-chunk.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import type { SendNeeds } from "../playback/send-file.ts";
import { type Original, zipSizeOf } from "./originals.ts";

export interface Zip {
  title: string;
  teamId: string;
  originals: Original[];
  /** Asked before each file, and about once a second within it. */
  isStillAllowed(videoId: string): Promise<unknown>;
  /** Called as each file starts. */
  onFile?(videoId: string): Promise<void>;
}

class AccessEnded extends Error {}

async function* readOriginal(needs: SendNeeds, zip: Zip, { id, key, size }: Original) {
  let checkedAt = 0;
  async function check(): Promise<void> {
    checkedAt = needs.now();
    if (!(await zip.isStillAllowed(id))) {
      throw new AccessEnded();
    }
  }
  await check();
  await zip.onFile?.(id);
  try {
    for await (const chunk of needs.media.read(key, 0, size - 1)) {
      if (Math.abs(needs.now() - checkedAt) > SECOND) {
        await check();
      }
      // The ZIP's stream reads ahead, and the store reuses its buffer.
      yield Buffer.from(chunk);
    }
  } catch (error) {
    if (error instanceof MissingFileError) {
      await handleMissingFile(needs, { id, teamId: zip.teamId }, key);
    }
    throw error;
  }
}

/** Streams the ZIP. If a file cannot be sent, it breaks the connection, so that no short ZIP passes for a whole one. */
export async function sendZip(needs: SendNeeds, { request, reply }: Call, zip: Zip): Promise<void> {
  const response = reply.hijack().raw;
  response.writeHead(200, {
    ...(reply.getHeaders() as Record<string, string>),
    "content-type": "application/zip",
    "content-length": zipSizeOf(zip.originals),
    "content-disposition": attachment(zip.title, "zip"),
    "x-accel-buffering": "no",
  });
  if (request.method === "HEAD") {
    response.end();
    return;
  }
  let current: AsyncGenerator<Uint8Array, void> | undefined;
  function* entries() {
    for (const original of zip.originals) {
      if (response.destroyed) {
        return;
      }
      current = readOriginal(needs, zip, original);
      yield { name: original.name, lastModified: original.modifiedAt, input: current };
    }
  }
  const reader = makeZip(entries()).getReader();
  try {
    for (let next = await reader.read(); !next.done && !response.destroyed; next = await reader.read()) {
      await writeChunk(response, next.value);
    }
    response.end();
  } catch (err) {
    if (!(err instanceof AccessEnded)) {
      needs.log.error({ err }, "could not send a ZIP");
    }
    response.destroy();
  } finally {
    // Cancelling the ZIP's stream would leave this file open.
    await current?.return();
  }
}
