import type { Thread } from "@reelpass/shared/comments";
import type { Clock } from "../player/clock.ts";
import type { Playable } from "../player/playable.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { DrawingLayer, type DrawingLayerProps } from "./drawing-layer.tsx";

type Drawn = Pick<Thread, "timestampSeconds" | "endSeconds" | "drawing">;

/** Shows the first candidate's drawing whose frame or range is on screen. */
export function Drawings({
  media,
  clock,
  candidates,
  ...layer
}: { media: Playable; clock: Clock; candidates: Drawn[] } & Omit<DrawingLayerProps, "strokes">) {
  const index = useMediaValue(media, () => {
    const now = clock.pin(media.currentTime);
    const slack = clock.frameSeconds / 2;
    return candidates.findIndex(
      ({ timestampSeconds: start, endSeconds: end }) =>
        now >= clock.pin(start) - slack &&
        now <= clock.pin(end ?? start) + slack &&
        (media.paused || end !== null),
    );
  });
  return <DrawingLayer strokes={candidates[index]?.drawing ?? []} {...layer} />;
}
