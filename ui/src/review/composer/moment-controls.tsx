import { Button, IconButton } from "../../kit/button.tsx";
import { words } from "../../messages/words.ts";
import { positionOf } from "../../player/pager.ts";
import type { Playable } from "../../player/playable.ts";
import type { Transport } from "../../player/transport.ts";
import { useMediaValue } from "../../player/use-media-value.ts";
import { useReview } from "../context/review-context.ts";
import { momentOf } from "./draft.ts";
import type { ComposerHandle } from "./use-composer.ts";

interface MomentProps {
  composer: ComposerHandle;
  transport: Transport | undefined;
}

/** Keeps the focus in the text. A change of focus resizes a phone's composer, and moves the button from under the finger. */
const keepFocus = (event: React.MouseEvent) => event.preventDefault();

/** Shows the time that the comment will get. Its × makes the comment general, and a press then brings the time back. */
export function MomentChip({ composer, transport, media }: MomentProps & { media: Playable | undefined }) {
  const { clock, canPostGeneral } = useReview();
  const { draft, playhead, dispatch } = composer;
  const moment = () => momentOf(draft, playhead());
  const label = useMediaValue(media, () => {
    const { endSeconds } = moment();
    return clock.label(positionOf(moment())) + (endSeconds ? ` – ${clock.label(endSeconds)}` : "");
  });
  const { hasTime, hasPages } = clock.traits;
  // An image has no moment to show.
  if (!hasTime && !hasPages) {
    return null;
  }
  const { goToMoment, makeGeneral, addTime } = hasPages ? words.pages.composer : words.composer;
  const canLoseTime = canPostGeneral && !draft.isGeneral && draft.drawing.length === 0;
  return (
    <span className={`moment ${draft.isGeneral ? "is-general" : ""}`}>
      {draft.isGeneral ? (
        <Button
          title={addTime}
          icon={hasPages ? "file" : "clock"}
          onMouseDown={keepFocus}
          onClick={() => dispatch({ type: "choseGeneral", isGeneral: false })}
        >
          {words.comments.general}
          <span className="for-readers">. {addTime}</span>
        </Button>
      ) : (
        <Button
          title={goToMoment}
          onMouseDown={keepFocus}
          onClick={() => transport?.goTo(positionOf(moment()))}
        >
          {label}
        </Button>
      )}
      {canLoseTime && (
        <IconButton
          icon="close"
          label={makeGeneral}
          onMouseDown={keepFocus}
          onClick={({ currentTarget }) => {
            dispatch({ type: "choseGeneral", isGeneral: true });
            currentTarget.form?.querySelector("textarea")?.focus();
          }}
        />
      )}
    </span>
  );
}

/** Moves a begun comment, or makes it a range. Also says when a shorter version has moved it. */
export function MomentTools({ composer, transport }: MomentProps) {
  const { clock } = useReview();
  const { hasTime, hasPages } = clock.traits;
  const { draft, mark, playhead, dispatch } = composer;
  const text = { ...words.composer, ...(hasPages && words.pages.composer) };
  if (!(hasTime || hasPages) || draft.isGeneral || (draft.at === null && mark === null)) {
    return null;
  }
  const latest = draft.end ?? draft.at ?? 0;
  const tool = (type: "moved" | "markedEnd" | "removedRange", label: string, hint?: string) => (
    <Button
      className="quiet small"
      title={hint}
      onClick={() => {
        transport?.pauseOnFrame();
        dispatch({ type });
      }}
    >
      {label}
    </Button>
  );
  return (
    <>
      {latest - playhead().toFrame(latest) > (hasPages ? 0 : clock.frameSeconds) && (
        <p className="notice small" role="status">
          {text.pastEnd}
        </p>
      )}
      {transport && (
        <div className="row wrap composer-moment">
          {mark === null ? (
            tool("moved", text.moveHere, text.moveHereHint)
          ) : (
            <span className="small muted">{text.rangeFrom(clock.label(mark))}</span>
          )}
          {hasTime && tool("markedEnd", text.endHere, text.endHereHint)}
          {(mark !== null || draft.end !== null) && tool("removedRange", text.removeRange)}
        </div>
      )}
    </>
  );
}
