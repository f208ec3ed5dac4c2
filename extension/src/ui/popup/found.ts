import type { ByteSource } from "@reelpass/client/store/transfer.ts";
import type { Shareable } from "@reelpass/client/store/videos.ts";
import type { FoundVideo } from "../../capture/find-videos.ts";

/** A video on the page, or a picked file. */
export type Found = Pick<FoundVideo, "title" | "sourceKey" | "source"> &
  Partial<FoundVideo> &
  Pick<Shareable, "contentKey">;

/** Undefined for a video that has no player on the page. */
export function recordingOf({ elementId, tabFrame }: Found): ByteSource | undefined {
  return elementId && tabFrame ? { kind: "recording", elementId, frame: tabFrame } : undefined;
}
