import type { Stroke } from "@reelpass/shared/comments";
import type { RefObject } from "react";
import { Button, IconButton } from "../kit/button.tsx";
import type { Transport } from "../player/transport.ts";
import { useShortcuts } from "../player/use-shortcuts.ts";
import { CommentBox } from "./comment-box.tsx";
import { useReview } from "./review-context.ts";
import { pointsLeft, type ToolPick } from "./strokes.ts";
import type { DraftHandle } from "./use-draft.ts";

const TOOLS = { pen: "Draw with a pen", arrow: "Draw an arrow", box: "Draw a box" } as const;
const NEXT_TOOL = { pen: "arrow", arrow: "box", box: "pen" } as const;

interface ComposerProps extends DraftHandle {
  /** Absent while there is no video to point at, as when the library is offline. */
  transport: Transport | undefined;
  textarea: RefObject<HTMLTextAreaElement | null>;
  canDraw: boolean;
  pick: ToolPick | null;
  onPick(pick: ToolPick | null): void;
  onPosted(id: string): void;
}

export function Composer({
  draft,
  change,
  idForSending,
  discard,
  transport,
  textarea,
  canDraw,
  pick,
  onPick,
  onPosted,
}: ComposerProps) {
  const { clock, post } = useReview();
  const { text, at, end, drawing } = draft;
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
    const moment = at ?? here();
    transport?.goTo(moment);
    change({ at: moment });
    onPick(tool && { tool, isByKeyboard });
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

  return (
    <div className="stack tight composer">
      {at !== null && (
        <div className="row wrap comment-tools">
          <Button className="moment" title="Go to this moment" onClick={() => transport?.goTo(at)}>
            {clock.label(at)}
            {end !== null && ` – ${clock.label(end)}`}
          </Button>
          <Button
            className="quiet small"
            title="Pin it to the frame on show (I)"
            onClick={() => change({ at: here(), end: null })}
          >
            Move here
          </Button>
          <Button
            className="quiet small"
            title="Make it a range that ends at the frame on show (O)"
            onClick={setEnd}
          >
            End here
          </Button>
        </div>
      )}
      <CommentBox
        ref={textarea}
        label="Comment"
        action="Send"
        placeholder="Comment on this frame…"
        text={text}
        onText={type}
        onSend={send}
        onEscape={() => onPick(null)}
      >
        {canDraw &&
          (["pen", "arrow", "box"] as const).map((name) => (
            <IconButton
              key={name}
              icon={name}
              label={TOOLS[name]}
              aria-pressed={pick?.tool === name}
              // A press by keyboard has no count of clicks.
              onClick={({ detail }) => pickTool(pick?.tool === name ? null : name, detail === 0)}
            />
          ))}
        {drawing.length > 0 && (
          <IconButton
            icon="undo"
            label="Undo stroke"
            onClick={() => change({ drawing: drawing.slice(0, -1) })}
          />
        )}
        {pointsLeft(drawing) < 2 && <span className="error small">The drawing is full</span>}
      </CommentBox>
      {pick && (
        <p className="muted small">
          Drag on the picture, or press D to draw by keyboard. D again changes the tool.
        </p>
      )}
    </div>
  );
}
