// What a guest is shown when the sender's change takes the page, or the comment box, from under them.

import { Button } from "@reelpass/ui/kit/button.tsx";
import { type KeyHandler, takeTyping } from "@reelpass/ui/review/composer/cut-off-typing.ts";
import { draftTextsUnder } from "@reelpass/ui/review/composer/stored-draft.ts";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { lastPathSegment } from "../server-url.ts";
import { pageWords } from "./messages/page-words.ts";
import { readEntries, textOf } from "./outbox/outbox-entries.ts";
import "@reelpass/ui/review/composer/unsent-words.css";
import "./interruption.css";

const draftTexts = () => draftTextsUnder(lastPathSegment());

/** The drafts, and what was sent but has not reached the server. */
function unsentTexts(): string[] {
  return [...new Set([...readEntries(lastPathSegment()).map(textOf), ...draftTexts()])].filter(Boolean);
}

const hasUnsentDraft = () => unsentTexts().length > 0;

/** Shows unsent drafts so that they can be copied, where there may be no way back to the comment box. */
export function UnsentDrafts({ texts = unsentTexts() }: { texts?: string[] }) {
  return (
    texts.length > 0 && (
      <>
        <p className="muted">{pageWords.lapse.unsent}</p>
        {texts.map((text) => (
          <blockquote key={text} className="unsent-words" dir="auto">
            {text}
          </blockquote>
        ))}
      </>
    )
  );
}

interface InterruptionProps {
  className?: string;
  /** Otherwise the unsent words are shown only once a key has been added to them. */
  showsDrafts?: boolean;
  readTexts?(): string[];
  children: ReactNode;
}

/** Takes the focus from a box that has just gone, so that keys still being typed reach only its draft. Tab moves on. */
export function Interruption({ className = "", showsDrafts, readTexts, children }: InterruptionProps) {
  const notice = useRef<HTMLDivElement>(null);
  const handleKey = useRef<KeyHandler>(undefined);
  const [keysAdded, setKeysAdded] = useState(0);
  useLayoutEffect(() => {
    if (document.activeElement === document.body) {
      notice.current?.focus();
      handleKey.current = takeTyping();
    }
  }, []);

  /** The rest of a sentence must not work the player's shortcuts, or scroll the page. */
  function onKeyDown(event: React.KeyboardEvent): void {
    if (event.target === event.currentTarget) {
      event.stopPropagation();
      const isAdded = handleKey.current?.(event);
      if (isAdded) {
        setKeysAdded((count) => count + 1);
      }
      if (isAdded || event.key === " ") {
        event.preventDefault();
      }
    }
  }

  function stopTyping(): void {
    handleKey.current = undefined;
  }

  return (
    <div
      ref={notice}
      className={`interruption stack tight ${className}`}
      role="status"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onBlur={stopTyping}
    >
      {children}
      {(showsDrafts || keysAdded > 0) && <UnsentDrafts texts={readTexts?.()} />}
    </div>
  );
}

/** Says why the link shows nothing. */
export function ClosedNote({ text }: { text: string }) {
  const note = <p className="muted">{text}</p>;
  return hasUnsentDraft() ? <Interruption showsDrafts>{note}</Interruption> : note;
}

export function CommentsClosed({ onDismiss }: { onDismiss(): void }) {
  const heading = (
    <div className="row">
      <p className="grow">{pageWords.notices.commentsClosed}</p>
      <Button onClick={onDismiss}>{pageWords.dismiss}</Button>
    </div>
  );
  // Someone who was only watching keeps the player's keys. What waited in the outbox has a notice of its own.
  return draftTexts().length > 0 ? (
    <Interruption className="notice" showsDrafts readTexts={draftTexts}>
      {heading}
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
      {text} {hasUnsentDraft() && pageWords.lapse.draftKept}
    </p>
  );
  return takesFocus ? <Interruption>{note}</Interruption> : note;
}
