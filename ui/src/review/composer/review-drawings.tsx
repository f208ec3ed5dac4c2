import type { Stroke, Thread } from "@reelpass/shared/comments";
import { useMemo } from "react";
import type { Clock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";
import type { Transport } from "../../player/transport.ts";
import { Drawings } from "../drawing/drawings.tsx";
import { momentOf } from "./draft.ts";
import type { ComposerHandle } from "./use-composer.ts";

interface ReviewDrawingsProps {
  media: Playable;
  transport: Transport;
  clock: Clock;
  aspect: number;
  threads: Thread[];
  selected: Thread | undefined;
  /** Absent where nobody can comment. */
  composer: ComposerHandle | undefined;
  /** Called when a pin or a drawing is ready for its words. */
  onDone(): void;
}

/** Shows the draft's drawing before any comment's, and passes new strokes and pins to the composer. */
export function ReviewDrawings({ transport, threads, selected, composer, ...layer }: ReviewDrawingsProps) {
  const drawn = useMemo(
    () => [...(selected && !selected.general ? [selected] : []), ...threads.filter(({ drawing }) => drawing)],
    [threads, selected],
  );
  const drafted = composer && momentOf(composer.draft, composer.playhead());
  const own = drafted?.drawing?.length ? [{ endSeconds: null, drawing: null, ...drafted }] : [];

  function draw(stroke: Stroke): void {
    transport.pauseOnFrame();
    composer?.dispatch({ type: "drew", stroke });
  }

  function pin(stroke: Stroke): void {
    draw(stroke);
    layer.onDone();
  }

  return (
    <Drawings
      {...layer}
      // With a tool in hand, the picture shows no other comment's strokes.
      candidates={composer?.pick ? own : [...own, ...drawn]}
      selected={selected}
      pick={composer?.pick ?? null}
      onStroke={draw}
      onPin={composer && pin}
      onUndo={() => composer?.dispatch({ type: "undid" })}
    />
  );
}
