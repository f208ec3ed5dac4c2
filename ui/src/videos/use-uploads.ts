import { readTransfer, readTransferringVideos } from "@reelpass/client/store/uploads.ts";
import { useLiveQuery } from "dexie-react-hooks";

/** Returns undefined while loading, and null if this device is not transferring the video. */
export const useTransfer = (videoId: string) =>
  useLiveQuery(async () => (await readTransfer(videoId)) ?? null, [videoId]);

export const useTransferringVideos = () => useLiveQuery(async () => readTransferringVideos());
