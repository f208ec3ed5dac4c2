import type { Trim } from "@reelpass/client/store/transfer.ts";
import { formatDuration } from "@reelpass/shared/format";
import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button, IconButton } from "@reelpass/ui/kit/button.tsx";
import { RangeSlider } from "@reelpass/ui/kit/range-slider.tsx";
import { useEffect, useRef, useState } from "react";
import { useRecordedFile } from "./use-recorded-file.ts";

const STEP = 0.1;
const SHORTEST = 0.5;
/** Keeps the playhead just inside the end, so that it shows the last frame that is kept. */
const INSIDE = 0.001;

function formatTenths(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  return `${formatDuration(tenths / 10)}.${tenths % 10}`;
}

interface Props {
  recordingId: string;
  /** The length as it was counted. It serves until the file has been read, which takes a while for a long one. */
  seconds: number;
  /** Undefined keeps the whole recording. */
  trim: Trim | undefined;
  onTrim(trim: Trim | undefined): void;
  /** Called when a handle is let go. */
  onSettle(trim: Trim | undefined): void;
}

/** Plays the kept part of a recording, over a strip of its frames with a handle at each end. */
export function TrimEditor({ recordingId, seconds, trim, onTrim, onSettle }: Props) {
  const { url, duration, thumbnails, problem } = useRecordedFile(recordingId);
  const video = useRef<HTMLVideoElement>(null);
  const [time, setTime] = useState(trim?.start ?? 0);
  const [isPlaying, setIsPlaying] = useState(false);
  const length = Math.ceil((duration ?? seconds) * 10) / 10;
  const { start, end } = trim ?? { start: 0, end: length };
  const toTrim = ([from, to]: [number, number]) =>
    from > 0 || to < length ? { start: from, end: to } : undefined;

  function seek(to: number): void {
    setTime(to);
    if (video.current) {
      video.current.currentTime = to;
    }
  }

  // `timeupdate` is too rare: it would play up to a quarter of a second that is not kept.
  useEffect(() => {
    const player = video.current;
    if (!isPlaying || !player) {
      return;
    }
    let request = requestAnimationFrame(function follow() {
      setTime(player.currentTime);
      if (player.currentTime < end) {
        request = requestAnimationFrame(follow);
      } else {
        player.pause();
        seek(end - INSIDE);
      }
    });
    return () => cancelAnimationFrame(request);
  }, [isPlaying, end]);

  function togglePlay(): void {
    if (isPlaying) {
      video.current?.pause();
      return;
    }
    if (time < start || time > end - STEP || video.current?.ended) {
      seek(start);
    }
    video.current?.play().catch((error) => console.warn("The preview did not start", error));
  }

  function move(range: [number, number]): void {
    video.current?.pause();
    seek(range[0] === start ? range[1] - INSIDE : range[0]);
    onTrim(toTrim(range));
  }

  function reset(): void {
    onTrim(undefined);
    onSettle(undefined);
  }

  if (problem) {
    return <Alert>The recording cannot be previewed. {problem}</Alert>;
  }
  return (
    <>
      <div className="recorder-stage dark">
        {/* biome-ignore lint/a11y/useMediaCaption: a new recording has no captions */}
        <video
          ref={video}
          src={url}
          aria-label="Preview"
          onClick={togglePlay}
          onLoadedMetadata={() => seek(time)}
          onPlay={() => setIsPlaying(true)}
          onPause={() => setIsPlaying(false)}
        />
      </div>
      <div className="trim-timeline">
        <IconButton
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? "Pause" : "Play"}
          autoFocus
          onClick={togglePlay}
        />
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={formatTenths(time)}
          max={length}
          step={STEP}
          value={time}
          onChange={({ target }) => seek(Math.min(end - INSIDE, Math.max(start, target.valueAsNumber)))}
        />
        <RangeSlider
          labels={["Start", "End"]}
          value={[start, end]}
          max={length}
          step={STEP}
          shortest={Math.min(SHORTEST, length)}
          format={formatTenths}
          onChange={move}
          onSettle={(range) => onSettle(toTrim(range))}
        >
          {thumbnails.map((thumbnail) => (
            <img key={thumbnail.index} src={thumbnail.url} alt="" draggable={false} />
          ))}
        </RangeSlider>
        <div className="row trim-summary">
          <p className="grow muted">
            {trim
              ? `Keeps ${formatTenths(start)} to ${formatTenths(end)}. The rest never leaves this device.`
              : `${formatTenths(length)} long. Drag the ends to trim it.`}
          </p>
          {trim && (
            <Button className="quiet" onClick={reset}>
              Keep all
            </Button>
          )}
        </div>
      </div>
    </>
  );
}
