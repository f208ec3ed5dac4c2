// What a guest is shown when the sender's change takes the page, or the comment box, from under them.

import { draftTextsUnder } from "@reelpass/ui/review/stored-draft.ts";
import type { ReactNode } from "react";
import { lastPathSegment } from "../server-url.ts";
import "./interruption.css";

const hasUnsentWords = () => draftTextsUnder(lastPathSegment()).length > 0;

/** Where there may be no way back to the comment box, the words are shown so that they can be copied. */
export function UnsentWords() {
  const texts = draftTextsUnder(lastPathSegment());
  return (
    texts.length > 0 && (
      <>
        <p className="muted">What you were writing was not sent. It is kept in this browser:</p>
        {texts.map((text) => (
          <blockquote key={text} className="unsent-words" dir="auto">
            {text}
          </blockquote>
        ))}
      </>
    )
  );
}

function takeLostFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) {
    element?.focus();
  }
}

/** The rest of a sentence must not work the player's shortcuts, or scroll the page. */
function absorbTyping(event: React.KeyboardEvent): void {
  if (event.target === event.currentTarget) {
    event.stopPropagation();
    if (event.key === " ") {
      event.preventDefault();
    }
  }
}

/** Takes the focus from a box that has just gone, so that keys still being typed do nothing. Tab moves on. */
export function Interruption({ className = "", children }: { className?: string; children: ReactNode }) {
  return (
    <div
      ref={takeLostFocus}
      className={`interruption ${className}`}
      role="status"
      tabIndex={-1}
      onKeyDown={absorbTyping}
    >
      {children}
    </div>
  );
}

export function CommentsClosed({ onDismiss }: { onDismiss(): void }) {
  const heading = (
    <div className="row">
      <p className="grow">The sender has closed comments.</p>
      <button type="button" onClick={onDismiss}>
        Dismiss
      </button>
    </div>
  );
  // Someone who was only watching keeps the player's keys.
  return hasUnsentWords() ? (
    <Interruption className="notice stack tight">
      {heading}
      <UnsentWords />
    </Interruption>
  ) : (
    <div className="notice" role="status">
      {heading}
    </div>
  );
}

/** Says why the page asks for a password or an address again. */
export function LapseNote({ text, takesFocus }: { text: string; takesFocus: boolean }) {
  const note = (
    <p className="muted">
      {text} {hasUnsentWords() && "What you were writing is kept."}
    </p>
  );
  return takesFocus ? <Interruption>{note}</Interruption> : note;
}
