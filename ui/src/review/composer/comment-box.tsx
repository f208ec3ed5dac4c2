import { LIMITS } from "@reelpass/shared/limits";
import { type ReactNode, useRef } from "react";
import { Alert } from "../../kit/alert.tsx";
import { Button } from "../../kit/button.tsx";
import { Icon } from "../../kit/icon.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { localNumber } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { AttachButton } from "../attachments/attach-button.tsx";
import { FileChips } from "../attachments/file-chips.tsx";
import type { DraftFiles } from "../attachments/use-draft-files.ts";
import { useReview } from "../context/review-context.ts";
import { MentionTextarea } from "../mentions/mention-textarea.tsx";
import { useCutOffTyping } from "./use-cut-off-typing.ts";
import "./comment-box.css";

interface CommentBoxProps
  extends Pick<React.ComponentProps<"textarea">, "ref" | "autoFocus" | "placeholder"> {
  label: string;
  action: string;
  text: string;
  onText(text: string): void;
  onSend(): Promise<unknown>;
  onEscape(): void;
  /** Says who will read the text, under the box. Leave it out where `control` says so. */
  note?: ReactNode;
  /** Gives the box the look of words that only the team reads. */
  isInternal?: boolean;
  /** Shown beside the send button: an `AudienceSwitch`. */
  control?: ReactNode;
  /** Whether a client reads the text, which the list of members to mention then points out. */
  isReadByClient?: boolean;
  /** Absent where no file can be attached. */
  files?: DraftFiles;
  /** Shown before the text. */
  lead?: ReactNode;
  /** Controls that share the row with the send button. */
  children?: ReactNode;
}

/** Keeps an on-screen keyboard up through a press on a button. Its leaving would move the button from under the finger. */
function keepKeyboard(event: React.MouseEvent): void {
  if ((event.target as Element).closest("[data-keyboard] button")) {
    event.preventDefault();
  }
}

/** A comment's text box. Enter sends and Shift+Enter breaks the line. The text stays until a send has succeeded. */
export function CommentBox({
  label,
  action,
  text,
  onText,
  onSend,
  onEscape,
  note,
  isInternal,
  control,
  isReadByClient,
  files,
  lead,
  children,
  ...textarea
}: CommentBoxProps) {
  const { onSubmit, isBusy, error } = useAction();
  const { members, userId } = useReview();
  const excess = [...text].length - LIMITS.commentText;
  const canSend = (text.trim() !== "" || Boolean(files?.files.length)) && excess <= 0;
  const form = useRef<HTMLFormElement>(null);
  useCutOffTyping(form, text, onText);

  function onKeyDown({
    key,
    shiftKey,
    nativeEvent,
    currentTarget,
  }: React.KeyboardEvent<HTMLTextAreaElement>): void {
    if (key === "Enter" && !shiftKey) {
      nativeEvent.preventDefault();
      currentTarget.form?.requestSubmit();
    } else if (key === "Escape") {
      currentTarget.blur();
      onEscape();
    }
  }

  return (
    <form
      ref={form}
      onMouseDown={keepKeyboard}
      className="stack tight"
      onSubmit={onSubmit(async () => canSend && onSend())}
    >
      <div className={`comment-box ${isInternal ? "is-internal" : ""}`} {...files?.boxProps}>
        <div className="comment-box-text">
          {lead}
          <MentionTextarea
            aria-label={label}
            rows={1}
            dir="auto"
            value={text}
            readOnly={isBusy}
            members={members}
            userId={userId}
            isReadByClient={isReadByClient}
            onText={onText}
            onKeyDown={onKeyDown}
            {...textarea}
          />
        </div>
        {files && <FileChips draft={files} disabled={isBusy} />}
        {excess > 0 && (
          <Alert className="error">
            {words.composer.tooLong(localNumber(excess), localNumber(LIMITS.commentText))}
          </Alert>
        )}
        {error}
        <div className="comment-box-actions">
          {children}
          {files && <AttachButton draft={files} disabled={isBusy} />}
          <div className="comment-box-send">
            {control}
            <Button type="submit" className="primary" disabled={!canSend || isBusy}>
              {action}
            </Button>
          </div>
        </div>
      </div>
      {note && (
        <div className="small muted comment-readers">
          <Icon name={isInternal ? "lock" : "eye"} />
          <span>{note}</span>
        </div>
      )}
    </form>
  );
}
