import { words } from "../messages/words.ts";
import type { Playable } from "./playable.ts";
import { useMediaValue } from "./use-media-value.ts";
import type { TimeFormat } from "./use-time-format.ts";

export function Timecode({ media, format }: { media: Playable; format: TimeFormat }) {
  const { clock, isTimecode } = format;
  const now = useMediaValue(media, () => clock.label(media.currentTime));
  const end = useMediaValue(media, () =>
    Number.isFinite(media.duration) ? clock.label(media.duration) : "",
  );
  return (
    <p className="timecode grow">
      <span role="timer" aria-label={isTimecode ? words.player.timecode : words.player.time}>
        {now}
      </span>
      <span className={isTimecode ? "muted player-end" : "muted"}>{end && ` / ${end}`}</span>
    </p>
  );
}
