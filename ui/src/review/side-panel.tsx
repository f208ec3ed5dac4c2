import { formatCount } from "@reelpass/shared/format";
import type { ReactNode } from "react";
import { Button } from "../kit/button.tsx";

interface SidePanelProps {
  /** Absent where comments are off. `top` stays in sight beside the transcript, so that a line can be commented on. */
  comments: { top: ReactNode; count: number | undefined; list: ReactNode } | undefined;
  /** Absent for a video with no captions. */
  transcript: ReactNode;
  isTranscriptOpen: boolean;
  onTranscriptOpen(isOpen: boolean): void;
}

export function SidePanel({ comments, transcript, isTranscriptOpen, onTranscriptOpen }: SidePanelProps) {
  if (!comments) {
    return (
      transcript && (
        <section className="review-side" aria-label="Transcript">
          {transcript}
        </section>
      )
    );
  }
  const tab = (label: string, isTranscript: boolean) => (
    <Button
      className="quiet"
      aria-pressed={isTranscript === isTranscriptOpen}
      onClick={() => onTranscriptOpen(isTranscript)}
    >
      {label}
    </Button>
  );
  return (
    <section className="review-side" aria-label="Comments">
      <div className="stack tight review-top">{comments.top}</div>
      <div className="row small review-count">
        <h2 className="muted small grow" aria-live="polite">
          {comments.count === undefined ? "Loading comments…" : formatCount(comments.count, "thread")}
        </h2>
        {transcript && tab("Threads", false)}
        {transcript && tab("Transcript", true)}
      </div>
      {(isTranscriptOpen && transcript) || comments.list}
    </section>
  );
}
