import type { MediaState } from "@reelpass/shared/api";
import { formatBytes } from "@reelpass/shared/format";

/** Explains why a video cannot be played yet, or at all. */
export function MediaStatus({ media: { status, error, uploadedBytes, size } }: { media: MediaState }) {
  if (status === "failed") {
    return (
      <div className="stack tight" role="alert">
        <h2>This video cannot be played</h2>
        <p>{error}</p>
      </div>
    );
  }
  const isMeasured = status === "uploading" && size !== null;
  return (
    <div className="stack" role="status">
      <h2>
        {status === "uploading" ? "This video is still uploading" : "Preparing this video for playback"}
      </h2>
      <progress aria-label="Progress" max={size ?? 1} value={isMeasured ? uploadedBytes : undefined} />
      <p>
        {isMeasured && `${formatBytes(uploadedBytes)} of ${formatBytes(size)}. `}It will appear here by
        itself.
      </p>
    </div>
  );
}
