import type { Stroke, Thread } from "@reelpass/shared/comments";
import { type ReactNode, type RefObject, useContext, useEffect } from "react";
import { words } from "../../messages/words.ts";
import { positionOf } from "../../player/pager.ts";
import type { Playable } from "../../player/playable.ts";
import type { Transport } from "../../player/transport.ts";
import { useShortcuts } from "../../player/use-shortcuts.ts";
import { useDraftFiles } from "../attachments/use-draft-files.ts";
import { usePageDrop } from "../attachments/use-page-drop.ts";
import { useReview } from "../context/review-context.ts";
import { DrawingTools } from "../drawing/drawing-tools.tsx";
import { pointsLeft } from "../drawing/strokes.ts";
import { AudienceSwitch } from "./audience-switch.tsx";
import { CommentBox } from "./comment-box.tsx";
import { CompanionContext } from "./companion.ts";
import { hasOnlyPin, isLonePin, isOnScreen } from "./composer-state.ts";
import { isEmptyDraft, isForTeamOnly, momentOf } from "./draft.ts";
import { MomentChip, MomentTools } from "./moment-controls.tsx";
import type { ComposerHandle } from "./use-composer.ts";
import { useKeptFocus } from "./use-kept-focus.ts";
import { writtenIn } from "./written.ts";
import "./composer.css";

const NEXT_TOOL = { pen: "arrow", arrow: "box", box: "pen" } as const;

interface ComposerProps {
  composer: ComposerHandle;
  /** Absent while there is no video to point at, as when the library is offline. */
  transport: Transport | undefined;
  media: Playable | undefined;
  textarea: RefObject<HTMLTextAreaElement | null>;
  threads: Thread[];
  canDraw: boolean;
  onPosted(id: string): void;
  /** Shown above the box. */
  children: ReactNode;
}

/** The box for a new thread. Its rules are in composer-state.ts; this drives the player and the focus. */
export function Composer(props: ComposerProps) {
  const { composer, transport, media, textarea, threads, canDraw, onPosted, children } = props;
  const { post, audienceNote, isGuest, canModerate, members, clock, canAttach = false } = useReview();
  const { draft, pick, mark, dispatch, playhead } = composer;
  const { text, drawing } = draft;
  const isInternal = isForTeamOnly(draft, { isGuest, canModerate });
  const companion = useContext(CompanionContext);
  const files = useDraftFiles(
    draft.filesKey,
    (filesKey) => dispatch({ type: "attached", filesKey }),
    canAttach,
  );
  // A member's page takes a drop as a new version.
  usePageDrop(isGuest && canAttach ? files.add : undefined);
  const moment = () => momentOf(draft, playhead());

  function clear(): void {
    files.clearProblems();
    dispatch({ type: "sent" });
  }

  useEffect(() => {
    if (text !== "" && composer.isAmong(threads)) {
      clear();
    }
  });
  useKeptFocus(textarea);

  function type(next: string): void {
    // A click that was meant to play has put the focus here, and Space is the next thing that people try.
    if (clock.traits.hasTime && next === " " && text === "" && isLonePin(draft)) {
      textarea.current?.blur();
      transport?.toggle();
      return;
    }
    if (draft.at === null && !draft.isGeneral) {
      transport?.pauseOnFrame();
    } else if (!draft.isGeneral) {
      transport?.pause();
    }
    dispatch({ type: "typed", text: next });
  }

  function markFrame(type: "markedStart" | "markedEnd"): void {
    if (transport && clock.traits.hasTime) {
      transport.pauseOnFrame();
      dispatch({ type });
    }
  }

  function pickTool(tool: Stroke["tool"] | null, isByKeyboard: boolean): void {
    if (tool && !pick && !draft.isGeneral && !isOnScreen(draft, playhead())) {
      transport?.goTo(positionOf(moment()));
    } else {
      transport?.pauseOnFrame();
    }
    dispatch({ type: "picked", pick: tool && { tool, isByKeyboard } });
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
    const id = composer.idForSending();
    const shownToAll = isGuest || isInternal ? undefined : true;
    await post?.({ id, ...writtenIn(text, files.files, members), ...moment(), shownToAll });
    clear();
    onPosted(id);
    // Gives the keys back to the player, so that Space carries on.
    textarea.current?.blur();
  }

  const onEscape = () => dispatch({ type: "escaped" });
  useShortcuts({
    c: () => textarea.current?.focus(),
    i: () => markFrame("markedStart"),
    o: () => markFrame("markedEnd"),
    d: drawByKeyboard,
    ...((pick || mark !== null || hasOnlyPin(draft)) && { escape: onEscape }),
  });

  const isActive = !isEmptyDraft(draft) || pick !== null || mark !== null;
  return (
    <div className={`stack tight composer ${isActive ? "is-active" : ""}`}>
      {children}
      {companion && <companion.InComposer composer={composer} />}
      {pick && (
        <p className="muted small">
          {words.drawing.hint} <span className="composer-keys">{words.drawing.keyHint}</span>
        </p>
      )}
      {pointsLeft(drawing) < 2 && <p className="error small">{words.drawing.full}</p>}
      <MomentTools composer={composer} transport={transport} />
      <CommentBox
        ref={textarea}
        label={words.composer.label}
        action={words.composer.send}
        placeholder={words.composer.placeholder}
        note={isGuest && audienceNote}
        lead={<MomentChip composer={composer} transport={transport} media={media} />}
        isReadByClient={!isInternal}
        control={
          !isGuest && (
            <AudienceSwitch
              isInternal={isInternal}
              wider="All guests"
              onChange={
                canModerate ? (isInternal) => dispatch({ type: "choseAudience", isInternal }) : undefined
              }
            />
          )
        }
        files={files}
        text={text}
        onText={type}
        onSend={send}
        onEscape={onEscape}
      >
        {(canDraw || drawing.length > 0) && (
          <DrawingTools
            pick={pick}
            hasStrokes={drawing.length > 0}
            hasOnlyPin={hasOnlyPin(draft)}
            onPick={pickTool}
            onUndo={() => dispatch({ type: "undid" })}
          />
        )}
      </CommentBox>
    </div>
  );
}
