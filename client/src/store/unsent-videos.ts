import { CONTAINERS, RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { toFileName } from "@reelpass/shared/format";
import { KIND_NAMES } from "@reelpass/shared/kinds";
import { db, type UnsentVideo } from "./database.ts";
import { DeviceCopy } from "./device-copy.ts";
import { keptCopyOf } from "./transfer.ts";

/** Lists the uploads and recordings that `isWanted` picks. Call it before their rows are deleted. */
export async function listUnsent(
  isWanted: (teamId: string, videoId: string) => boolean,
): Promise<UnsentVideo[]> {
  const transfers = await db.transfers.filter(({ teamId, videoId }) => isWanted(teamId, videoId)).toArray();
  const videos = await db.videos.bulkGet(transfers.map(({ teamId, videoId }) => [teamId, videoId]));
  const recordings = await db.recordings.filter(({ teamId, id }) => isWanted(teamId, id)).toArray();
  return [
    ...transfers.map((transfer, index) => ({
      id: keptCopyOf(transfer),
      title: videos[index]?.value?.title ?? "A video",
      isWhole: !transfer.source || "recordingId" in transfer.source,
    })),
    ...recordings.map(({ id, title }) => ({ id, title, isWhole: true })),
  ];
}

/** The videos that notices keep until they are saved or discarded. */
export async function listKept(): Promise<UnsentVideo[]> {
  return (await db.notices.toArray()).flatMap(({ unsent = [] }) => unsent);
}

/** Every video that clearing this device would lose. */
export async function listAllUnsent(): Promise<UnsentVideo[]> {
  return [...(await listUnsent(() => true)), ...(await listKept())];
}

/** Returns the device's copy as a file, which is empty if no bytes had arrived. */
export async function readUnsent({ id, title }: UnsentVideo): Promise<File> {
  const copy = await DeviceCopy.open(id);
  const start = new Uint8Array(await copy.read(0, RECOGNITION_BYTES).arrayBuffer());
  // Bytes that are not recognised are still the user's to save.
  const container = await recogniseContainer(start, KIND_NAMES).catch(() => undefined);
  return new File([copy.read()], toFileName(title, container ?? "bin"), {
    type: container && CONTAINERS[container].type,
  });
}
