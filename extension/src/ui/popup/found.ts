import type { ByteSource } from "@reelpass/client/store/transfer.ts";
import type { Shareable } from "@reelpass/client/store/videos.ts";
import type { FoundVideo } from "../../capture/find-videos.ts";

/** A video on the page, or a picked file. */
export type Found = Pick<FoundVideo, "title" | "sourceKey" | "source"> &
  Partial<FoundVideo> &
  Pick<Shareable, "contentKey">;

/** Returns a source that records the video's player, or undefined if it has none on the page. */
export function recordingOf({ elementId, tabFrame }: Found): ByteSource | undefined {
  return elementId && tabFrame ? { kind: "recording", elementId, frame: tabFrame } : undefined;
}
