import { PosterImage, usePosterUrl } from "@reelpass/ui/workspace/poster.tsx";
import { useState } from "react";
import { type HeadingProps, HeadingRow } from "./card-parts.tsx";

/** A card's heading. With `needsPicture` it loads the video itself, where the page hands over no picture. */
export function CardHeading({ needsPicture, ...heading }: HeadingProps & { needsPicture: boolean }) {
  const { found, copy } = heading;
  const storedPoster = usePosterUrl(copy);
  const [isUnplayable, setIsUnplayable] = useState(false);
  const url = found.frame ?? storedPoster ?? found.posterUrl;
  const playable =
    needsPicture && !url && !isUnplayable && found.source?.kind === "address" && found.source.url;
  const picture = playable ? (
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
  );
  return <HeadingRow {...heading} picture={picture} />;
}
