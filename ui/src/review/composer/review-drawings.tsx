import type { Stroke, Thread } from "@reelpass/shared/comments";
import { useContext, useMemo } from "react";
import type { Clock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";
import type { Transport } from "../../player/transport.ts";
import { Drawings } from "../drawing/drawings.tsx";
import { CompanionContext } from "./companion.ts";
import { isLonePin } from "./composer-state.ts";
import { momentOf } from "./draft.ts";
import type { ComposerHandle } from "./use-composer.ts";

interface ReviewDrawingsProps extends Pick<React.ComponentProps<typeof Drawings>, "Layer"> {
  media: Playable;
  transport: Transport;
  clock: Clock;
  aspect: number;
  threads: Thread[];
  selected: Thread | undefined;
  revealCount?: number;
  /** The threads to mark at their spots, on a stage that does so. */
  marked?: Thread[];
  onSelect?(thread: Thread): void;
  /** Absent where nobody can comment. */
  composer: ComposerHandle | undefined;
  /** Called when a pin or a drawing is ready for its words. */
  onDone(): void;
}

/** How far apart two clicks on one spot can be, as a share of the picture. */
const SAME_SPOT = 0.04;

function isSameSpot(one: Stroke | undefined, other: Stroke): boolean {
  const [from, to] = [one?.points.at(-1), other.points.at(-1)];
  return Boolean(from && to && Math.hypot(from[0] - to[0], from[1] - to[1]) < SAME_SPOT);
}

/** Shows the draft's drawing before any comment's, and passes new strokes and pins to the composer. */
export function ReviewDrawings(props: ReviewDrawingsProps) {
  const { media, clock, aspect, transport, threads, selected, composer, onDone } = props;
  const drawn = useMemo(
    () => [...(selected && !selected.general ? [selected] : []), ...threads.filter(({ drawing }) => drawing)],
    [threads, selected],
  );
  const companion = useContext(CompanionContext);
  const drafted = composer && momentOf(composer.draft, composer.playhead());
  const own = drafted?.drawing?.length ? [{ endSeconds: null, drawing: null, ...drafted }] : [];

  function draw(stroke: Stroke): void {
    transport.pauseOnFrame();
    companion?.onStroke(stroke);
    composer?.dispatch({ type: "drew", stroke, isSketch: companion?.isPresenting() });
  }

  function pin(stroke: Stroke): void {
    // Someone who clicks the same spot again, having written nothing, is trying to play.
    if (
      clock.traits.hasTime &&
      composer &&
      isLonePin(composer.draft) &&
      isSameSpot(composer.draft.drawing[0], stroke)
    ) {
      (document.activeElement as HTMLElement | null)?.blur();
      transport.toggle();
    } else {
      draw(stroke);
      onDone();
    }
  }

  return (
    <Drawings
      {...{ media, clock, aspect, onDone }}
      // With a tool in hand, the picture shows no other comment's strokes.
      candidates={composer?.pick ? own : [...own, ...drawn]}
      selected={selected}
      Layer={props.Layer}
      revealCount={props.revealCount}
      pick={composer?.pick ?? null}
      onStroke={draw}
      onPin={composer && pin}
      onUndo={() => composer?.dispatch({ type: "undid" })}
      renderOver={
        companion &&
        ((strokes, current) => (
          <companion.OnPicture
            {...{ aspect, strokes, current, composer }}
            thread={drawn.find(({ drawing }) => drawing === strokes)}
          />
        ))
      }
    />
  );
}
