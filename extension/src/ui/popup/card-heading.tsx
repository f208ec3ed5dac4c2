import type { Video } from "@reelpass/client/store/database.ts";
import { describeMedia } from "@reelpass/shared/describe-media";
import { PosterImage, usePosterUrl } from "@reelpass/ui/workspace/poster.tsx";
import { type ReactNode, useState } from "react";
import type { Found } from "./found.ts";

interface HeadingProps {
  found: Found;
  /** The team's newest copy of it. */
  copy: Video | undefined;
  /** Shown on the poster, unless it is 0. */
  version: number;
  /** Whether to load the video itself for a picture, where the page may not hand one over. */
  needsPicture: boolean;
  children: ReactNode;
}

/** A card's poster, with the video's version and length on it, beside its title. */
export function CardHeading({ found, copy, version, needsPicture, children }: HeadingProps) {
  const storedPoster = usePosterUrl(copy);
  const duration = found.duration ?? copy?.facts.media?.duration;
  const length = found.isLive ? "Live" : describeMedia({ ...copy?.facts.media, duration });
  const [isUnplayable, setIsUnplayable] = useState(false);
  const url = found.frame ?? storedPoster ?? found.posterUrl;
  const playable =
    needsPicture && !url && !isUnplayable && found.source?.kind === "address" && found.source.url;
  return (
    <div className="popup-heading">
      <div className="popup-poster">
        {playable ? (
          <video
            className="poster"
            src={playable}
            preload="metadata"
            muted
            aria-hidden
            tabIndex={-1}
            onError={() => setIsUnplayable(true)}
          />
        ) : (
          <PosterImage url={url} kind={copy?.facts.media?.mediaKind} />
        )}
        {version > 0 && <span className="popup-badge">v{version}</span>}
        {length && <span className="popup-badge at-end">{length}</span>}
      </div>
      <div className="grow stack tight">{children}</div>
    </div>
  );
}
