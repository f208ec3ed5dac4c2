import type { KeptGroup } from "@reelpass/client/kept/status.ts";
import { formatBytes } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import type { ReactNode } from "react";
import { Poster, PosterImage } from "../workspace/poster.tsx";
import { useVideoInAnyTeam } from "../workspace/use-videos.ts";
import { labelOf, needsAttention, reasonOf } from "./describe-kept.ts";

/** One version on the Offline page: its size, how far it is, and what it is waiting for. */
export function KeptRow({ video, children }: { video: KeptGroup["videos"][number]; children?: ReactNode }) {
  const { videoId, title, version, isPlayable, quality, storedBytes, progress } = video;
  const row = useVideoInAnyTeam(videoId);
  const reason = reasonOf(video);
  const details = [
    version > 1 || video.heldFor ? `Version ${version}` : undefined,
    isPlayable ? (quality === "smaller" ? "Smaller copy" : "Full quality") : labelOf(video),
    progress
      ? `${isPlayable ? "Updating, " : ""}${formatBytes(progress.doneBytes)} of ${formatBytes(progress.totalBytes)}`
      : storedBytes > 0 && formatBytes(storedBytes),
  ];
  return (
    <li className="list-row">
      {row ? <Poster video={row} /> : <PosterImage />}
      <div className="grow">
        <h3 className="list-title clip">
          <a href={routeHash({ page: "video", id: videoId })} dir="auto">
            {title}
          </a>
        </h3>
        <p className="muted small">{details.filter(Boolean).join(" · ")}</p>
        {progress && (
          <progress
            aria-label={`Download of ${title}`}
            value={progress.doneBytes}
            max={progress.totalBytes}
          />
        )}
        {reason && <p className={`small ${needsAttention(video) ? "list-warning" : "muted"}`}>{reason}</p>}
      </div>
      {children}
    </li>
  );
}
