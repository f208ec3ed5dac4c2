import type { Thread } from "@reelpass/shared/comments";
import { memo, useRef } from "react";
import { Button } from "../../kit/button.tsx";
import { Icon } from "../../kit/icon.tsx";
import { ToggleButton } from "../../kit/toggle-button.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { words } from "../../messages/words.ts";
import { useShortcuts } from "../../player/use-shortcuts.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { BeforeNow } from "../rounds/before-now.tsx";
import { hasTime, timeLabel, whyNoFrame } from "../rounds/places.ts";
import { usePlacing } from "../rounds/use-placing.tsx";
import { canTick } from "./can-tick.ts";
import { CommentBody } from "./comment-body.tsx";
import { OpenThread } from "./open-thread.tsx";
import { ReplyPreview, ThreadHints } from "./thread-hints.tsx";
import { useRowBoxes } from "./use-row-boxes.ts";
import { useThreadMenu } from "./use-thread-menu.tsx";
import "./thread-item.css";

function Keys({ actions }: { actions: Parameters<typeof useShortcuts>[0] }) {
  useShortcuts(actions);
  return null;
}

function Moment({
  thread,
  isOpen,
  onClick,
}: { thread: Thread; isOpen: boolean } & React.ComponentProps<"button">) {
  const { clock } = useReview();
  const { general, drawing } = thread;
  return (
    <Button
      className={whyNoFrame(thread) ? "thread-time is-unplaced" : "thread-time"}
      aria-label={general || hasTime(thread) ? undefined : words.rounds.noTime}
      aria-expanded={isOpen}
      onClick={onClick}
    >
      {timeLabel(thread, clock)}
      {drawing && <Icon name={drawing.every(({ pin }) => pin) ? "pin" : "pen"} />}
      {drawing && <span className="for-readers"> {words.comments.drawing}</span>}
    </Button>
  );
}

interface ThreadItemProps {
  thread: Thread<ShownComment>;
  /** The thread's number, from `threadLabeller`. */
  label?: string;
  isSelected: boolean;
  /** Whether playback has reached this thread, and not yet the next. */
  isCurrent?: boolean;
  /** Undefined unless several threads are being picked. */
  isPicked?: boolean;
  onSelect(thread: Thread): void;
  /** Absent where threads cannot be picked. */
  onPick?(thread: Thread, isRange: boolean): void;
  onTicked?(thread: Thread): void;
}

/** A thread's row: two or three lines while closed, and whole while it is selected or has a box open. */
export const ThreadItem = memo(function ThreadItem(props: ThreadItemProps) {
  const { thread, label, isSelected, isCurrent, isPicked, onSelect, onPick, onTicked } = props;
  const review = useReview();
  const { post, edit } = review;
  const row = useRef<HTMLElement>(null);
  const boxes = useRowBoxes(thread, isSelected, keepFocus);
  const menu = useThreadMenu(thread);
  const placing = usePlacing(thread, isSelected, keepFocus);
  const { run, error } = useAction();
  const { resolved } = thread;
  const isTickable = canTick(review, thread);
  const isPicking = isPicked !== undefined;
  const isOpen = (isSelected && !isPicking) || Boolean(boxes.replying || boxes.editingId);
  const tickLabel = resolved ? words.rounds.reopen : words.rounds.markDone;
  const tick = () => run(() => edit(thread, { resolved: !resolved }).then(() => onTicked?.(thread)));

  /** Takes the focus from a box that is closing, unless the user has moved on. */
  function keepFocus(): void {
    if (document.activeElement === document.body || row.current?.contains(document.activeElement)) {
      row.current?.focus({ preventScroll: true });
    }
  }

  function press({ shiftKey, ctrlKey, metaKey }: React.MouseEvent): void {
    if (onPick && (isPicking || shiftKey || ctrlKey || metaKey)) {
      onPick(thread, shiftKey);
    } else {
      onSelect(thread);
    }
  }

  function onClick(event: React.MouseEvent): void {
    const target = event.target as Element;
    // Clicks in the row's menus and dialogs bubble here through their portals.
    if (
      event.currentTarget.contains(target) &&
      !target.closest("a, button, form, fieldset, label, [role=alert]")
    ) {
      press(event);
    }
  }

  const keys = {
    async r({ shiftKey }: KeyboardEvent) {
      // In full screen nothing outside the player can take the focus, so the reply's letters would act as shortcuts.
      if (document.fullscreenElement) {
        await document.exitFullscreen();
      }
      boxes.reply(shiftKey);
    },
    x({ shiftKey, repeat }: KeyboardEvent) {
      if (isTickable && !repeat) {
        // The list may have followed playback away from this row.
        row.current?.scrollIntoView({ block: "nearest" });
        void (onPick && (shiftKey || isPicking) ? onPick(thread, false) : tick());
      }
    },
  };
  const states = { selected: isSelected, open: isOpen, done: resolved, current: isCurrent, picked: isPicked };
  const classes = Object.entries(states).flatMap(([state, isOn]) => (isOn ? `is-${state}` : []));
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the moment's button does the same by keyboard
    <article
      ref={row}
      className={["thread", ...classes].join(" ")}
      tabIndex={-1}
      onClick={onClick}
      // A Shift-click picks rows, and must not select their text too.
      onMouseDown={(event) => event.shiftKey && onPick && !isOpen && event.preventDefault()}
    >
      {isSelected && post && <Keys actions={keys} />}
      {isPicking ? (
        <label className="thread-pick">
          <input
            type="checkbox"
            aria-label={`Select ${label ? `#${label}` : thread.text.slice(0, 40)}`}
            checked={isPicked}
            onChange={({ nativeEvent }) => onPick?.(thread, (nativeEvent as MouseEvent).shiftKey)}
          />
        </label>
      ) : (
        isTickable && (
          <ToggleButton className="thread-tick" aria-label={tickLabel} title={tickLabel} onPress={tick}>
            <Icon name="check" />
          </ToggleButton>
        )
      )}
      <div className="stack grow thread-comments">
        <CommentBody
          comment={thread}
          thread={thread}
          boxes={boxes}
          label={label}
          moment={<Moment thread={thread} isOpen={isOpen} onClick={press} />}
          hints={!isOpen && <ThreadHints thread={thread} hasDraft={boxes.hasDraft()} />}
          items={
            (menu.items || placing.items) && (
              <>
                {menu.items}
                {placing.items}
              </>
            )
          }
        />
        {isOpen && isSelected && <BeforeNow thread={thread} />}
        {isOpen && placing.bar}
        {isOpen ? (
          <OpenThread thread={thread} label={label} boxes={boxes} />
        ) : (
          <ReplyPreview replies={thread.replies} />
        )}
        {menu.outcome}
        {error}
      </div>
    </article>
  );
});
