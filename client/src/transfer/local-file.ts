import { CONTAINERS, RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { quoted } from "@reelpass/shared/format";
import { KIND_NAMES } from "@reelpass/shared/kinds";
import { platform } from "../platform.ts";
import { contentKeyOf } from "../store/content-key.ts";
import { tooLarge } from "../store/device-files.ts";
import { cleanTitle, sourceKeyOf } from "../store/naming.ts";
import { requireSession, serverSupports } from "../store/session.ts";
import type { ByteSource } from "../store/transfer.ts";
import type { Shareable } from "../store/videos.ts";
import { handOver } from "./file-handover.ts";

/** Throws an error that names the file if it is over the server's limit. */
export async function checkSize(file: File): Promise<void> {
  const { maxVideoBytes } = await requireSession();
  if (file.size > maxVideoBytes) {
    throw tooLarge(maxVideoBytes, quoted(file.name));
  }
}

/** Throws unless the file is of a kind that the server takes. */
async function checkKind(file: File): Promise<void> {
  const start = new Uint8Array(await file.slice(0, RECOGNITION_BYTES).arrayBuffer());
  const { kind } = CONTAINERS[await recogniseContainer(start, KIND_NAMES)];
  if (kind !== "video" && !serverSupports(await requireSession(), "kinds")) {
    throw new Error("This server takes only videos. It needs an upgrade for images, sound and PDFs.");
  }
}

/** Refuses at once what the server would refuse after the upload, then gives the file to the engine. */
export async function takeFile(file: File): Promise<ByteSource> {
  await checkSize(file);
  await checkKind(file);
  await platform().engine.wake();
  return handOver(file, platform().engine.isHere());
}

export async function toShareable(file: File): Promise<Shareable> {
  return {
    title: cleanTitle(file.name.replace(/\.\w{1,4}$/, "")),
    sourceKey: await sourceKeyOf(`${file.name} ${file.size} ${file.lastModified}`),
    source: await takeFile(file),
    contentKey: await contentKeyOf(file, file.size, String(file.lastModified)),
  };
}
