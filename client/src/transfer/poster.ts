import { CONTAINERS, RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { KIND_NAMES, type Kind } from "@reelpass/shared/kinds";
import { db } from "../store/database.ts";
import { DeviceCopy } from "../store/device-copy.ts";
import { savePoster } from "../store/posters.ts";
import type { Transfer } from "../store/transfer.ts";
import type { TransferHost } from "./host.ts";
import { posterBlob, posterOfFile } from "./poster-frame.ts";
import { posterOfImage } from "./poster-of-image.ts";

/** The server makes the posters of the other kinds. */
const DECODERS: Partial<Record<Kind, (file: Blob) => Promise<string | null>>> = {
  video: posterOfFile,
  image: posterOfImage,
};

/** Makes a poster from the copy if the page gave none. Never fails, since a video plays without one. */
export async function addPoster({ videoId, teamId, attemptId }: Transfer, host: TransferHost): Promise<void> {
  if (await db.posters.get(videoId)) {
    return;
  }
  const frame = await host
    .decodePoster(attemptId)
    .catch((error) => console.warn("No poster could be made", error));
  if (frame) {
    await savePoster(teamId, videoId, posterBlob(frame));
  }
}

/** Decodes a poster frame from an attempt's copy. Needs a DOM. */
export async function decodePoster(attemptId: string): Promise<string | null> {
  const file = (await DeviceCopy.open(attemptId)).read();
  const start = new Uint8Array(await file.slice(0, RECOGNITION_BYTES).arrayBuffer());
  const { kind } = CONTAINERS[await recogniseContainer(start, KIND_NAMES)];
  return DECODERS[kind]?.(file) ?? null;
}
