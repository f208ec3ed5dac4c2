import { tooLarge } from "@reelpass/client/store/device-files.ts";
import type { ByteSource } from "@reelpass/client/store/transfer.ts";
import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import type { OpenFile } from "@reelpass/client/transfer/copy-job.ts";
import { readAll } from "@reelpass/client/transfer/read-body.ts";
import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { type Playlist, playlistKind } from "../sources/playlist.ts";
import type { SourceFetch } from "../streams/fetch-parts.ts";
import { peekAtBody } from "./peek-body.ts";
import { redrawImage } from "./redraw-image.ts";
import { requestFromPage } from "./request-from-page.ts";

/** A source whose bytes can be read from the start, unlike a recording. */
export type ReadableSource = Extract<ByteSource, { kind: "address" | "element" }>;

function strongEtagOf({ headers }: Response): string | undefined {
  const etag = headers.get("etag");
  return etag && !etag.startsWith("W/") ? etag : undefined;
}

function validatorOf(response: Response): string | undefined {
  return strongEtagOf(response) ?? response.headers.get("last-modified") ?? undefined;
}

function sizeOf({ headers }: Response): number | null {
  // A compressed response states its compressed length.
  return headers.has("content-encoding")
    ? null
    : Number(headers.get("content-range")?.split("/")[1] ?? headers.get("content-length")) || null;
}

/** Fetches a byte range. Returns undefined unless the response is exactly that range of the same file version. */
export async function fetchRange(
  sourceFetch: SourceFetch,
  url: string,
  [start, end]: [number, number],
  validator: string | undefined,
): Promise<Response | undefined> {
  const response = await sourceFetch(url, `bytes=${start}-${end - 1}`);
  const length = Number(response.headers.get("content-length") ?? end - start);
  if (response.status === 206 && validatorOf(response) === validator && length === end - start) {
    return response;
  }
  void response.body?.cancel();
  return undefined;
}

async function request(
  source: ReadableSource,
  sourceFetch: SourceFetch,
  signal: AbortSignal,
): Promise<OpenFile> {
  if (source.kind === "element") {
    const response = await requestFromPage(
      source.frame,
      { type: "read", elementId: source.elementId },
      { signal },
    );
    return { response, size: sizeOf(response) };
  }
  const response = await sourceFetch(source.url);
  const [size, validator] = [sizeOf(response), validatorOf(response)];
  const { url } = source;
  async function slice(start: number, end: number): Promise<Blob> {
    const part = await fetchRange(sourceFetch, url, [start, Math.min(end, size ?? end)], validator);
    return part ? readAll(part) : Promise.reject(new Error("The source serves no ranges"));
  }
  return { response, size, version: strongEtagOf(response), validator, slice };
}

/** Opens a source as a file or a playlist. Fails early on a format or size that the server would reject. */
export async function openSource(
  source: ReadableSource,
  { sourceFetch, signal, maxBytes }: { sourceFetch: SourceFetch; signal: AbortSignal; maxBytes: number },
): Promise<OpenFile | { playlist: Playlist }> {
  const file = await request(source, sourceFetch, signal);
  const { start, response } = await peekAtBody(file.response, RECOGNITION_BYTES);
  if (source.kind === "address" && !source.isImage && playlistKind(new TextDecoder().decode(start))) {
    return { playlist: { url: response.url || source.url, text: await (await readAll(response)).text() } };
  }
  if (file.size && file.size > maxBytes) {
    void response.body?.cancel();
    throw new TransferError(tooLarge(maxBytes, source.isImage && "This image").message);
  }
  try {
    // An animated image is a video.
    await recogniseContainer(start, source.isImage ? ["image", "video"] : ["video"]);
    return { ...file, response };
  } catch (error) {
    const redrawn = source.isImage ? await redrawImage(response) : void response.body?.cancel();
    if (!redrawn) {
      throw new TransferError((error as Error).message);
    }
    return redrawn;
  }
}
