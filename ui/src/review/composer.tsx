import type { Stroke } from "@reelpass/shared/comments";
import type { ReactNode, RefObject } from "react";
import { Button } from "../kit/button.tsx";
import { words } from "../messages/words.ts";
import type { Playable } from "../player/playable.ts";
import type { Transport } from "../player/transport.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { useShortcuts } from "../player/use-shortcuts.ts";
import { CommentBox } from "./comment-box.tsx";
import { DrawingTools } from "./drawing-tools.tsx";
import { useReview } from "./review-context.ts";
import { pointsLeft, type ToolPick } from "./strokes.ts";
import type { DraftHandle } from "./use-draft.ts";
import "./composer.css";

const NEXT_TOOL = { pen: "arrow", arrow: "box", box: "pen" } as const;

interface ComposerProps extends DraftHandle {
  /** Absent while there is no video to point at, as when the library is offline. */
  transport: Transport | undefined;
  media: Playable | undefined;
  textarea: RefObject<HTMLTextAreaElement | null>;
  canDraw: boolean;
  pick: ToolPick | null;
  onPick(pick: ToolPick | null): void;
  onPosted(id: string): void;
  /** Shown above the box. */
  children: ReactNode;
}

export function Composer({
  draft,
  change,
  idForSending,
  discard,
  transport,
  media,
  textarea,
  canDraw,
  pick,
  onPick,
  onPosted,
  children,
}: ComposerProps) {
  const { clock, post, audienceNote } = useReview();
  const { text, at, end, drawing } = draft;
  const pausedAt = useMediaValue(media, () =>
    media?.paused && at === null ? clock.label(media.currentTime) : "",
  );
  const isDrawing = pick !== null || drawing.length > 0;
  const here = () => transport?.pauseOnFrame() ?? 0;

  function setEnd(): void {
    const [start, now] = [at ?? here(), here()];
    change(
      start === now ? { at: start, end: null } : { at: Math.min(start, now), end: Math.max(start, now) },
    );
  }

  function type(next: string): void {
    transport?.pause();
    change({
      text: next,
      ...(next === "" && drawing.length === 0 ? { at: null, end: null } : { at: at ?? here() }),
    });
  }

  function pickTool(tool: Stroke["tool"] | null, isByKeyboard: boolean): void {
    const start = at ?? here();
    transport?.goTo(start);
    // Putting the tool away with nothing drawn or written leaves no comment to pin.
    change({ at: tool || text || end !== null || drawing.length > 0 ? start : null });
    onPick(tool && { tool, isByKeyboard });
    // Puts a phone's keyboard away, to leave room for the picture.
    textarea.current?.blur();
  }

  /** Starts to draw by keyboard. Pressed again while doing so, it takes the next tool. */
  function drawByKeyboard({ target }: KeyboardEvent): void {
    const isOnPicture = target instanceof Element && target.matches(".keyboard-drawing");
    const tool = pick?.tool ?? "pen";
    if (canDraw) {
      pickTool(isOnPicture ? NEXT_TOOL[tool] : tool, true);
    }
  }

  async function send(): Promise<void> {
    const id = idForSending();
    await post?.({ id, text, timestampSeconds: at ?? here(), endSeconds: end, drawing });
    discard();
    onPosted(id);
    // Gives the keys back to the player, so that Space carries on.
    textarea.current?.blur();
  }

  useShortcuts({
    c: () => textarea.current?.focus(),
    i: () => change({ at: here(), end: null }),
    o: setEnd,
    d: drawByKeyboard,
  });

  const { composer } = words;
  const moment = at !== null && (
    <div className="row wrap composer-moment">
      <Button className="moment" title={composer.goToMoment} onClick={() => transport?.goTo(at)}>
        {clock.label(at)}
        {end !== null && ` – ${clock.label(end)}`}
      </Button>
      <Button
        className="quiet small"
        title={composer.moveHereHint}
        onClick={() => change({ at: here(), end: null })}
      >
        {composer.moveHere}
      </Button>
      <Button className="quiet small" title={composer.endHereHint} onClick={setEnd}>
        {composer.endHere}
      </Button>
    </div>
  );

  return (
    <div
      className={`stack tight composer ${at === null ? "" : "is-active"} ${isDrawing ? "is-drawing" : ""}`}
    >
      {children}
      {pick && (
        <p className="muted small">
          {words.drawing.hint} <span className="composer-keys">{words.drawing.keyHint}</span>
        </p>
      )}
      {pointsLeft(drawing) < 2 && <p className="error small">{words.drawing.full}</p>}
      <CommentBox
        ref={textarea}
        label={composer.label}
        action={composer.send}
        placeholder={pausedAt ? composer.placeholderAt(pausedAt) : composer.placeholder}
        note={audienceNote}
        top={moment}
        text={text}
        onText={type}
        onSend={send}
        onEscape={() => onPick(null)}
      >
        {(canDraw || drawing.length > 0) && (
          <DrawingTools
            pick={pick}
            hasStrokes={drawing.length > 0}
            onPick={pickTool}
            onUndo={() => change({ drawing: drawing.slice(0, -1) })}
          />
        )}
      </CommentBox>
    </div>
  );
}
