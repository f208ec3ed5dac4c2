import type { Video } from "@reelpass/client/store/database.ts";
import type { Playback } from "@reelpass/shared/api";
import { describeMedia } from "@reelpass/shared/describe-media";
import { traitsOf } from "@reelpass/shared/kinds";
import { HOUR } from "@reelpass/shared/time";
import { type CSSProperties, type PointerEvent, useEffect, useState } from "react";
import { loadVersion } from "../library/use-playback.ts";
import { Poster } from "../workspace/poster.tsx";

/** A pointer that only crosses a card asks the server for nothing. */
const HOVER_DELAY = 150;

type Sheet = NonNullable<Playback["thumbnails"]>;

/** The timeline's thumbnails for each video hovered so far. Their address holds a ticket, which lasts 12 hours. */
const sheets = new Map<string, { sheet: Promise<Sheet | null>; at: number }>();

function loadSheet({ teamId, id, facts }: Video): Promise<Sheet | null> {
  const key = `${id} ${facts.media?.playbackVersion}`;
  const known = sheets.get(key);
  if (known && Date.now() - known.at < HOUR) {
    return known.sheet;
  }
  const sheet = loadVersion(teamId, id).then(
    ({ playback }) => playback.thumbnails,
    () => {
      // The poster stays, and the next hover tries again.
      sheets.delete(key);
      return null;
    },
  );
  sheets.set(key, { sheet, at: Date.now() });
  return sheet;
}

function Scrub({ video, fraction }: { video: Video; fraction: number }) {
  const [sheet, setSheet] = useState<Sheet | null>(null);
  const [isLoaded, setIsLoaded] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => loadSheet(video).then(setSheet), HOVER_DELAY);
    return () => clearTimeout(timer);
  }, [video]);
  if (!sheet) {
    return null;
  }
  const { width, height } = video.facts.media ?? {};
  const index = Math.min(sheet.count - 1, Math.floor(fraction * sheet.count));
  const style = {
    "--aspect": width && height ? width / height : 16 / 9,
    "--columns": sheet.columns,
    "--rows": Math.ceil(sheet.count / sheet.columns),
    "--column": index % sheet.columns,
    "--row": Math.floor(index / sheet.columns),
    "--fraction": fraction,
  };
  return (
    <span className="card-scrub" style={style as CSSProperties} hidden={!isLoaded}>
      <span>
        <img src={sheet.url} alt="" draggable={false} onLoad={() => setIsLoaded(true)} />
      </span>
    </span>
  );
}

interface PictureProps {
  video: Video;
  version: number;
  href: string;
  isOnline: boolean;
}

/** A video's poster, version and length. Under a mouse it shows the picture at that point of the video. */
export function CardPicture({ video, version, href, isOnline }: PictureProps) {
  const [fraction, setFraction] = useState<number>();
  const { status, mediaKind } = video.facts.media ?? {};
  const { hasTime, hasPicture } = traitsOf(mediaKind);
  const length = describeMedia(video.facts.media);
  const canScrub =
    isOnline && hasTime && hasPicture && status === "ready" && video.value.source.kind !== "embed";
  function follow({ pointerType, clientX, currentTarget }: PointerEvent): void {
    if (canScrub && pointerType !== "touch") {
      const { left, width } = currentTarget.getBoundingClientRect();
      setFraction(Math.max(0, (clientX - left) / width));
    }
  }
  return (
    <div className="card-picture" onPointerMove={follow} onPointerLeave={() => setFraction(undefined)}>
      <Poster key={video.id} video={video} />
      {canScrub && fraction !== undefined && <Scrub video={video} fraction={fraction} />}
      {version > 1 && (
        <span className="card-badge card-version">
          <span aria-hidden="true">v{version}</span>
          <span className="for-readers">Version {version}</span>
        </span>
      )}
      {length && <span className="card-badge card-length">{length}</span>}
      {/* biome-ignore lint/a11y/useAnchorContent: repeats the title's link, for the pointer only */}
      <a className="card-cover" href={href} tabIndex={-1} aria-hidden="true" draggable={false} />
    </div>
  );
}
