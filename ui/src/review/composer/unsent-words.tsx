import type { ReactNode } from "react";
import { Button } from "../../kit/button.tsx";
import { words } from "../../messages/words.ts";
import "./unsent-words.css";

interface UnsentWordsProps {
  /** Why the words are here. */
  reason: string;
  text: string;
  /** A button that takes the words up again. */
  children?: ReactNode;
  onDiscard(): void;
}

/** Gives back words that could not be sent from where they were written. */
export function UnsentWords({ reason, text, children, onDiscard }: UnsentWordsProps) {
  return (
    <div className="notice stack tight unsent" role="status">
      <p>{reason}</p>
      {text && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long text scrolls, which must work by keyboard
        <blockquote className="unsent-words" dir="auto" tabIndex={0}>
          {text}
        </blockquote>
      )}
      <div className="row wrap">
        {children}
        <Button className="quiet" onClick={onDiscard}>
          {words.composer.discard}
        </Button>
      </div>
    </div>
  );
}
