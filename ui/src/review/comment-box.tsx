import { LIMITS } from "@reelpass/shared/limits";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { Alert } from "../kit/alert.tsx";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { continueTyping, offerTyping } from "./cut-off-typing.ts";

interface CommentBoxProps
  extends Pick<React.ComponentProps<"textarea">, "ref" | "autoFocus" | "placeholder"> {
  label: string;
  action: string;
  text: string;
  onText(text: string): void;
  onSend(): Promise<unknown>;
  onEscape(): void;
  /** Controls that share the row with the send button. */
  children?: ReactNode;
}

/** A comment's text box. Enter sends and Shift+Enter breaks the line. The text stays until a send has succeeded. */
export function CommentBox({
  label,
  action,
  text,
  onText,
  onSend,
  onEscape,
  children,
  ...textarea
}: CommentBoxProps) {
  const { onSubmit, isBusy, error } = useAction();
  const excess = [...text].length - LIMITS.commentText;
  const canSend = text.trim() !== "" && excess <= 0;
  const form = useRef<HTMLFormElement>(null);
  // A layout effect is cleaned up while the box is still in the document, and so still has the focus.
  useLayoutEffect(() => () => {
    const focused = form.current?.querySelector<HTMLTextAreaElement>("textarea:focus");
    if (focused && text !== "") {
      offerTyping(continueTyping(text, focused.selectionEnd, onText));
    }
  });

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
    <form ref={form} className="stack tight" onSubmit={onSubmit(async () => canSend && onSend())}>
      <textarea
        aria-label={label}
        rows={2}
        dir="auto"
        value={text}
        readOnly={isBusy}
        onChange={({ target }) => onText(target.value)}
        onKeyDown={onKeyDown}
        {...textarea}
      />
      {excess > 0 && (
        <Alert className="error">
          That is {excess} over the limit of {LIMITS.commentText} characters.
        </Alert>
      )}
      {error}
      <div className="row comment-tools">
        {children}
        <span className="grow" />
        <Button type="submit" className="primary" disabled={!canSend || isBusy}>
          {action}
        </Button>
      </div>
    </form>
  );
}
