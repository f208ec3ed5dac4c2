import { changedParts } from "@reelpass/shared/rounds/changed-parts";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { type ComponentProps, useMemo } from "react";
import { words } from "../messages/words.ts";
import { ChangeStrip } from "./change-strip.tsx";
import { PlayChanges } from "./play-changes.tsx";
import { useMediaValue } from "./use-media-value.ts";

/** The map from the version before, and that version's number. */
export interface Changes {
  map: CutMap;
  since: number;
}

type PlayerChangesProps = Changes & Omit<ComponentProps<typeof PlayChanges>, "parts" | "duration">;

/** What the player shows of the changes since the version before: the strip, or why there is none. */
export function PlayerChanges({ map, since, ...player }: PlayerChangesProps) {
  const { media, transport } = player;
  const parts = useMemo(() => changedParts(map), [map]);
  // The map's length stands in while the player has none, as when it changes quality.
  const length = useMemo(() => map.spans.reduce((most, { end }) => Math.max(most, end ?? 0), 0), [map]);
  const duration = useMediaValue(media, () => (Number.isFinite(media.duration) && media.duration) || length);
  if (map.status !== "ready") {
    return (
      <p className={`small muted change-note is-${map.status}`} role="status">
        {words.changes[map.status](since)}
      </p>
    );
  }
  return (
    <ChangeStrip parts={parts} duration={duration} since={since} onSeek={transport.skipTo}>
      <PlayChanges {...player} parts={parts} duration={duration} />
    </ChangeStrip>
  );
}
