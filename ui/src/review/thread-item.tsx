import type { Thread } from "@reelpass/shared/comments";
import { SECOND } from "@reelpass/shared/time";
import { memo, useState } from "react";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { MenuItem } from "../kit/menu.tsx";
import { ToggleButton } from "../kit/toggle-button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { words } from "../messages/words.ts";
import { CommentBody } from "./comment-body.tsx";
import { InlineBox } from "./inline-box.tsx";
import { type ShownComment, useReview } from "./review-context.ts";
import { hasDraft } from "./stored-draft.ts";
import "./thread-item.css";

/** Tells a member who reads what they write in a thread. Like all that only members see, it is in English. */
function readersOf({ shownToAll, isGuest }: Thread): string {
  if (shownToAll) {
    return "Your team and all guests can read this.";
  }
  return isGuest ? "Your team and the guests of their link can read this." : "Only your team can read this.";
}

interface ThreadItemProps {
  thread: Thread<ShownComment>;
  isSelected: boolean;
  onSelect(thread: Thread): void;
}

export const ThreadItem = memo(function ThreadItem({ thread, isSelected, onSelect }: ThreadItemProps) {
  const { clock, post, edit, canModerate, linkTo, isGuest, audienceNote, draftKey: reviewKey } = useReview();
  const draftKey = `${reviewKey}:reply:${thread.id}`;
  const [isReplying, setIsReplying] = useState(() => hasDraft(draftKey));
  const [isCopied, setIsCopied] = useState(false);
  const { run, error } = useAction();
  const { timestampSeconds, endSeconds, resolved, shownToAll, drawing, copiedFrom } = thread;
  const moderates = post && canModerate;
  const readers = isGuest ? audienceNote : readersOf(thread);
  const tickLabel = resolved ? "Reopen" : "Mark as done";

  async function copyMoment(): Promise<void> {
    const url = linkTo?.(timestampSeconds) ?? "";
    try {
      await navigator.clipboard.writeText(url);
      setIsCopied(true);
      setTimeout(() => setIsCopied(false), 4 * SECOND);
    } catch {
      // A page on plain http has no clipboard at all.
      history.replaceState(null, "", url);
      throw new Error(words.comments.copyFailed);
    }
  }

  const moment = (
    <Button className="thread-time" onClick={() => onSelect(thread)}>
      {clock.label(timestampSeconds)}
      {endSeconds !== null && ` – ${clock.label(endSeconds)}`}
      {drawing && <Icon name="pen" />}
      {drawing && <span className="for-readers"> {words.comments.drawing}</span>}
    </Button>
  );
  const tags = (
    <>
      {copiedFrom && <span className="tag">{words.comments.fromVersion(copiedFrom.version)}</span>}
      {resolved && !moderates && (
        <span className="tag good">
          <Icon name="check" />
          {words.comments.done}
        </span>
      )}
      {isCopied && (
        <span className="tag accent" role="status">
          {words.comments.copied}
        </span>
      )}
    </>
  );
  const items = (linkTo || moderates) && (
    <>
      {linkTo && (
        <MenuItem icon="link" onSelect={() => run(copyMoment)}>
          {words.comments.copyLink}
        </MenuItem>
      )}
      {moderates && (
        <MenuItem icon="eye" onSelect={() => run(() => edit(thread, { shownToAll: !shownToAll }))}>
          {shownToAll ? "Stop showing to all guests" : "Show to all guests"}
        </MenuItem>
      )}
    </>
  );
  const reply = post && !isReplying && (
    <Button className="quiet" onClick={() => setIsReplying(true)}>
      {words.comments.reply}
    </Button>
  );

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the moment's button does the same by keyboard
    <article
      className={`thread ${isSelected ? "is-selected" : ""} ${resolved ? "is-done" : ""}`}
      onClick={({ target }) =>
        (target as Element).closest("a, button, form, label, [role=menu]") || onSelect(thread)
      }
    >
      {moderates && (
        <ToggleButton
          className="thread-tick"
          aria-label={tickLabel}
          title={tickLabel}
          onPress={() => run(() => edit(thread, { resolved: !resolved }))}
        >
          <Icon name="check" />
        </ToggleButton>
      )}
      <div className="stack grow thread-comments">
        <CommentBody
          comment={thread}
          readers={readers}
          moment={moment}
          tags={tags}
          action={reply}
          items={items}
        />
        {thread.replies.map((each) => (
          <div key={each.id} className="reply">
            <CommentBody comment={each} readers={readers} />
          </div>
        ))}
        {post && isReplying && (
          <InlineBox
            draftKey={draftKey}
            label={words.comments.reply}
            action={words.comments.sendReply}
            note={readers}
            onSend={(id, text) => post({ id, text, parentId: thread.id, timestampSeconds })}
            onClose={() => setIsReplying(false)}
          />
        )}
        {error}
      </div>
    </article>
  );
});
