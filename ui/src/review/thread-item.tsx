import type { Thread } from "@reelpass/shared/comments";
import { memo, useState } from "react";
import { Button, IconButton } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { ToggleButton } from "../kit/toggle-button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { CommentBox } from "./comment-box.tsx";
import { DeleteConfirmation } from "./delete-confirmation.tsx";
import { LinkedText } from "./linked-text.tsx";
import { type ShownComment, useReview } from "./review-context.ts";
import { hasDraft } from "./stored-draft.ts";
import { useDraft } from "./use-draft.ts";

const writtenAt = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

interface InlineBoxProps {
  draftKey: string;
  label: string;
  action: string;
  initialText?: string;
  onSend(id: string, text: string): Promise<unknown> | undefined;
  onClose(): void;
}

function InlineBox({ draftKey, initialText, onSend, onClose, ...names }: InlineBoxProps) {
  // A box that only comes back with its draft, as the list scrolls, must not take the focus.
  const [isFresh] = useState(() => !hasDraft(draftKey));
  const { draft, change, idForSending, discard } = useDraft(draftKey, initialText);
  function close(): void {
    discard();
    onClose();
  }
  return (
    <CommentBox
      {...names}
      autoFocus={isFresh}
      text={draft.text}
      onText={(text) => change({ text })}
      onSend={async () => onSend(idForSending(), draft.text)?.then(close)}
      onEscape={onClose}
    >
      <Button className="quiet" onClick={close}>
        Cancel
      </Button>
    </CommentBox>
  );
}

function CommentBody({ comment }: { comment: ShownComment }) {
  const review = useReview();
  const draftKey = `${review.draftKey}:edit:${comment.id}`;
  const [mode, setMode] = useState<"shown" | "editing" | "deleting">(() =>
    hasDraft(draftKey) ? "editing" : "shown",
  );
  const { authorName, isGuest, isMine, text, deleted, editedAt, createdAt, notes = [] } = comment;
  const isOpen = review.post !== undefined && mode === "shown";
  return (
    <div className="stack tight">
      <div className="row comment-tools">
        <span className={`tag ${isGuest ? "" : "accent"}`}>{isGuest ? "Guest" : "Team"}</span>
        <bdi className="author clip" title={writtenAt.format(createdAt)}>
          {authorName}
        </bdi>
        {editedAt !== null && !deleted && <span className="muted small">edited</span>}
        <span className="grow" />
        {isOpen && isMine && !deleted && (
          <IconButton icon="edit" label="Edit comment" onClick={() => setMode("editing")} />
        )}
        {isOpen && (isMine ? !deleted : review.canDeleteAny) && (
          <IconButton icon="trash" label="Delete comment" onClick={() => setMode("deleting")} />
        )}
      </div>
      {comment.authorEmail && (
        <p className="row muted small" title="Proven by a code that was mailed there">
          <Icon name="check" /> <span className="clip">{comment.authorEmail}</span>
        </p>
      )}
      {mode === "editing" ? (
        <InlineBox
          draftKey={draftKey}
          label="New wording"
          action="Save"
          initialText={text}
          onSend={(_, wording) => review.edit(comment, { text: wording })}
          onClose={() => setMode("shown")}
        />
      ) : (
        <p className={`comment-text ${deleted ? "muted" : ""}`} dir="auto">
          {deleted ? "This comment was deleted." : <LinkedText text={text} />}
        </p>
      )}
      {notes.length > 0 && <p className="muted small clip">{notes.join(" · ")}</p>}
      {mode === "deleting" && <DeleteConfirmation comment={comment} onClose={() => setMode("shown")} />}
    </div>
  );
}

interface ThreadItemProps {
  thread: Thread<ShownComment>;
  isSelected: boolean;
  onSelect(thread: Thread): void;
}

export const ThreadItem = memo(function ThreadItem({ thread, isSelected, onSelect }: ThreadItemProps) {
  const { clock, post, edit, canModerate, linkTo, draftKey: reviewKey } = useReview();
  const draftKey = `${reviewKey}:reply:${thread.id}`;
  const [isReplying, setIsReplying] = useState(() => hasDraft(draftKey));
  const [isCopied, setIsCopied] = useState(false);
  const { run, error } = useAction();
  const { timestampSeconds, endSeconds, resolved, shownToAll } = thread;

  async function copyMoment(): Promise<void> {
    const url = linkTo?.(timestampSeconds) ?? "";
    try {
      await navigator.clipboard.writeText(url);
      setIsCopied(true);
    } catch {
      // A page on plain http has no clipboard at all.
      history.replaceState(null, "", url);
      throw new Error("The browser kept the clipboard closed. Copy the link from the address bar.");
    }
  }
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the moment's button does the same by keyboard
    <article
      className={`thread stack tight ${isSelected ? "is-selected" : ""}`}
      onClick={({ target }) => (target as Element).closest("a, button, form, label") || onSelect(thread)}
    >
      <div className="row comment-tools">
        <Button className="moment" onClick={() => onSelect(thread)}>
          {clock.label(timestampSeconds)}
          {endSeconds !== null && ` – ${clock.label(endSeconds)}`}
        </Button>
        {thread.drawing && (
          <span className="tag">
            <Icon name="pen" /> Drawing
          </span>
        )}
        {thread.copiedFrom && <span className="tag">From version {thread.copiedFrom.version}</span>}
        {resolved && <span className="tag good">Resolved</span>}
        <span className="grow" />
        {linkTo && (
          <IconButton
            icon={isCopied ? "check" : "link"}
            label={isCopied ? "Copied" : "Copy a link to this moment"}
            onClick={() => run(copyMoment)}
            onBlur={() => setIsCopied(false)}
          />
        )}
      </div>
      <CommentBody comment={thread} />
      {thread.replies.map((reply) => (
        <div key={reply.id} className="reply">
          <CommentBody comment={reply} />
        </div>
      ))}
      {post && isReplying && (
        <InlineBox
          draftKey={draftKey}
          label="Reply"
          action="Send reply"
          onSend={(id, text) => post({ id, text, parentId: thread.id, timestampSeconds })}
          onClose={() => setIsReplying(false)}
        />
      )}
      {post && !isReplying && (
        <div className="row wrap comment-tools small">
          <Button className="quiet" onClick={() => setIsReplying(true)}>
            Reply
          </Button>
          {canModerate && (
            <>
              <ToggleButton
                className="quiet"
                onPress={() => run(() => edit(thread, { resolved: !resolved }))}
              >
                {resolved ? "Reopen" : "Resolve"}
              </ToggleButton>
              <ToggleButton
                className="quiet"
                onPress={() => run(() => edit(thread, { shownToAll: !shownToAll }))}
              >
                {shownToAll ? "Stop showing to all guests" : "Show to all guests"}
              </ToggleButton>
            </>
          )}
        </div>
      )}
      {error}
    </article>
  );
});
