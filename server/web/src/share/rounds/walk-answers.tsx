import type { Thread } from "@reelpass/shared/comments";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { InlineBox } from "@reelpass/ui/review/composer/inline-box.tsx";
import { type ShownComment, useReview } from "@reelpass/ui/review/context/review-context.ts";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { pageWords } from "../messages/page-words.ts";
import type { Walking } from "./use-walk.ts";
import { isSettled, isWriting, keyOf } from "./walk.ts";

interface AnswerProps {
  thread: Thread<ShownComment>;
  walking: Walking;
  /** Asks a guest who has given no name for one. */
  nameField: ReactNode;
}

/** Asks what is still wrong. The words are a reply, and share the draft of the list's reply box. */
function Objection({ thread, walking: { dispatch, record }, nameField }: AnswerProps) {
  const { post, edit, draftKey, audienceNote } = useReview();
  const box = useRef<HTMLDivElement>(null);
  // Within the tap, or a phone would not raise its keyboard.
  useLayoutEffect(
    () => box.current?.querySelector<HTMLElement>("input:not([type=file]), textarea")?.focus(),
    [],
  );
  const { id: parentId, timestampSeconds, isMine } = thread;
  return (
    <div ref={box} className="stack tight">
      {nameField}
      <InlineBox
        draftKey={`${draftKey}:reply:${parentId}`}
        label={pageWords.round.whatIsWrong}
        action={pageWords.round.send}
        note={audienceNote}
        onSubmit={(written) => {
          // Both are stored before either is answered, so that a reload cannot separate them.
          const reply = post?.({ ...written, parentId, timestampSeconds });
          return record(thread, "wrong", Promise.all([reply, isMine && edit(thread, { resolved: false })]));
        }}
        onClose={() => dispatch({ type: "cancelled", key: keyOf(thread) })}
      />
    </div>
  );
}

/** The two answers, or the box that follows "Still wrong". Only the guest's own thread is ticked or reopened. */
export function WalkAnswers({ thread, walking, nameField }: AnswerProps) {
  const { edit } = useReview();
  const { walk, dispatch, record } = walking;
  const words = pageWords.round;
  if (isWriting(walk)) {
    return <Objection thread={thread} walking={walking} nameField={nameField} />;
  }
  function accept(): void {
    if (thread.isMine) {
      // Sent even if it shows as done, since the team may have reopened it while this page was offline.
      void edit(thread, { resolved: true });
    }
    void record(thread, "good");
  }
  return (
    <div className="walk-buttons">
      <Button aria-disabled={!isSettled(walk)} onClick={() => dispatch({ type: "objected" })}>
        {words.stillWrong}
      </Button>
      <Button className="primary" icon="check" aria-disabled={!isSettled(walk)} onClick={accept}>
        {words.looksGood}
      </Button>
    </div>
  );
}
