import type { MediaState } from "@reelpass/shared/api";
import { englishOr, localBytes } from "../messages/formats.ts";
import { words } from "../messages/words.ts";

/** Explains why a video cannot be played yet, or at all. */
export function MediaStatus({ media: { status, error, uploadedBytes, size } }: { media: MediaState }) {
  if (status === "failed") {
    return (
      <div className="stack tight" role="alert">
        <h2>{words.status.unplayable}</h2>
        <p>{englishOr(error, words.status.unplayableHint)}</p>
      </div>
    );
  }
  const isMeasured = status === "uploading" && size !== null;
  return (
    <div className="stack" role="status">
      <h2>{status === "uploading" ? words.status.uploading : words.status.preparing}</h2>
      <progress
        aria-label={words.status.progress}
        max={size ?? 1}
        value={isMeasured ? uploadedBytes : undefined}
      />
      <p>
        {isMeasured && `${words.status.uploaded(localBytes(uploadedBytes), localBytes(size))} `}
        {words.status.willAppear}
      </p>
    </div>
  );
}
