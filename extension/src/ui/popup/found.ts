import type { FoundVideo } from "../../capture/find-videos.ts";
import type { ByteSource } from "../../store/transfer.ts";
import type { Shareable } from "../../store/videos.ts";

/** A video on the page, or a picked file. */
export type Found = Pick<FoundVideo, "title" | "sourceKey" | "source"> &
  Partial<FoundVideo> &
  Pick<Shareable, "contentKey">;

/** Undefined for a video that has no player on the page. */
export function recordingOf({ elementId, place }: Found): ByteSource | undefined {
  return elementId && place ? { kind: "recording", elementId, frame: place } : undefined;
}
