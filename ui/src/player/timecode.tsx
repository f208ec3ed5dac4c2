import type { Clock } from "./clock.ts";
import type { Playable } from "./playable.ts";
import { useMediaValue } from "./use-media-value.ts";

export function Timecode({ media, clock }: { media: Playable; clock: Clock }) {
  const now = useMediaValue(media, () => clock.label(media.currentTime));
  const end = useMediaValue(media, () =>
    Number.isFinite(media.duration) ? clock.label(media.duration) : "",
  );
  return (
    <p className="timecode grow">
      <span role="timer" aria-label="Timecode">
        {now}
      </span>
      <span className="player-end">{end && ` / ${end}`}</span>
    </p>
  );
}
