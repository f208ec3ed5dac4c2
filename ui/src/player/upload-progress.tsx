import type { MediaState } from "@reelpass/shared/api";
import { formatBytes } from "@reelpass/shared/format";
import type { Playable } from "./playable.ts";
import { useMediaValue } from "./use-media-value.ts";

/** Shows the upload's progress under a video that is being watched while it uploads. */
export function UploadProgress({ media, video }: { media: Playable; video: Partial<MediaState> }) {
  const { uploadedBytes = 0, size } = video;
  const isWaiting = useMediaValue(
    media,
    () => media instanceof HTMLVideoElement && media.readyState < media.HAVE_FUTURE_DATA && !media.paused,
  );
  return (
    <p className="notice review-note" role="status">
      {isWaiting ? "Waiting for the upload, and going on by itself. " : "This video is still uploading. "}
      {size ? `${Math.floor((100 * uploadedBytes) / size)}%` : formatBytes(uploadedBytes)} has arrived.
    </p>
  );
}
