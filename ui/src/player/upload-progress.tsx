import type { MediaState } from "@reelpass/shared/api";
import { localBytes, localPercent } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import type { Playable } from "./playable.ts";
import { useMediaValue } from "./use-media-value.ts";

/** Shows the upload's progress under a video that is being watched while it uploads. */
export function UploadProgress({ media, video }: { media: Playable; video: Partial<MediaState> }) {
  const { uploadedBytes = 0, size } = video;
  const isWaiting = useMediaValue(
    media,
    () => media instanceof HTMLVideoElement && media.readyState < media.HAVE_FUTURE_DATA && !media.paused,
  );
  const amount = size
    ? localPercent(Math.floor((100 * uploadedBytes) / size) / 100)
    : localBytes(uploadedBytes);
  return (
    <p className="notice review-note" role="status">
      {isWaiting ? words.status.waitingForUpload(amount) : words.status.arriving(amount)}
    </p>
  );
}
