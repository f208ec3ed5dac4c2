import type { Playback } from "@reelpass/shared/api";
import { MediaTimeRange } from "media-chrome/react";
import { type CSSProperties, type PointerEvent, useState } from "react";
import type { Clock } from "./clock.ts";
import { controlled } from "./controller.ts";

type Thumbnails = NonNullable<Playback["thumbnails"]>;

/** One tile of the sheet. Tiles have the picture's shape, so the sheet's own size need not be known. */
function Tile({ sheet, seconds, aspect }: { sheet: Thumbnails; seconds: number; aspect: number }) {
  const index = Math.min(sheet.count - 1, Math.floor(seconds / sheet.seconds));
  const tileStyle = {
    "--aspect": aspect,
    "--columns": sheet.columns,
    "--rows": Math.ceil(sheet.count / sheet.columns),
    "--column": index % sheet.columns,
    "--row": Math.floor(index / sheet.columns),
  };
  return (
    <div className="timeline-tile" style={tileStyle as CSSProperties}>
      <img src={sheet.url} alt="" />
    </div>
  );
}

interface TimelineProps {
  video: HTMLVideoElement;
  thumbnails: Thumbnails | null | undefined;
  clock: Clock;
}

/** The seek bar, with the picture and the time at the pointer's position. */
export function Timeline({ video, thumbnails, clock }: TimelineProps) {
  const [share, setShare] = useState<number>();
  function follow({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setShare(Math.min(1, Math.max(0, (clientX - left) / width)));
  }
  const seconds = (share ?? Number.NaN) * video.duration;
  return (
    <div className="timeline" onPointerMove={follow} onPointerLeave={() => setShare(undefined)}>
      <MediaTimeRange {...controlled}>
        <span slot="preview" />
      </MediaTimeRange>
      {Number.isFinite(seconds) && (
        <div className="timeline-preview" aria-hidden style={{ "--share": share } as CSSProperties}>
          {thumbnails && (
            <Tile
              sheet={thumbnails}
              seconds={seconds}
              aspect={video.videoWidth / video.videoHeight || 16 / 9}
            />
          )}
          <span className="timecode small">{clock.label(seconds)}</span>
        </div>
      )}
    </div>
  );
}
