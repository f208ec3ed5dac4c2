import type { Thread } from "@reelpass/shared/comments";
import { Button, IconButton } from "@reelpass/ui/kit/button.tsx";
import type { Playable } from "@reelpass/ui/player/playable.ts";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { onThisHost } from "../../server-url.ts";
import { pageWords } from "../messages/page-words.ts";
import { useFollowStep } from "./use-follow-step.ts";
import type { Walking } from "./use-walk.ts";
import { isSettled, isWriting } from "./walk.ts";
import { WalkAnswers } from "./walk-answers.tsx";
import { describeStep, WalkStep } from "./walk-step.tsx";
import { WalkSummary } from "./walk-summary.tsx";
import "./walk.css";

interface WalkPanelProps {
  walking: Walking;
  /** Absent while there is nothing to play. */
  media: Playable | undefined;
  selectedId?: string;
  select(thread: Thread): void;
  /** False where comments are read-only. The walk then only shows. */
  canAnswer: boolean;
  nameField: ReactNode;
  onFinish(): void;
}

function focusFirst(...selectors: string[]): void {
  selectors
    .map((selector) => document.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}

/** Goes through a guest's earlier comments one at a time, in place of the list. */
export function WalkPanel(props: WalkPanelProps) {
  const { walking, media, selectedId, select, canAnswer, nameField, onFinish } = props;
  const { walk, byKey, dispatch } = walking;
  const { order, at } = walk;
  const words = pageWords.round;
  const key = order[at];
  const thread = key === undefined ? undefined : byKey.get(key);
  const answer = key === undefined ? undefined : walk.answers[key];
  const isSummary = at >= order.length;
  const title = isSummary ? (canAnswer ? words.summary : words.end) : words.position(at + 1, order.length);
  useFollowStep({ thread, walking, media, selectedId, select });

  // A control that had the focus may have gone with its step. One that stays keeps it, so that Enter goes on answering.
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement === document.body) {
      heading.current?.focus({ preventScroll: true });
    }
  }, [key, walk.phase]);

  // The server cuts a still on its first request, so the next one is fetched while this step is read.
  const nextStill = byKey.get(order[at + 1] ?? "")?.earlier?.stillUrl;
  useEffect(() => {
    if (nextStill) {
      new Image().src = onThisHost(nextStill);
    }
  }, [nextStill]);

  function leave(): void {
    flushSync(() => dispatch({ type: "left" }));
    // The list draws its rows once it has been measured.
    requestAnimationFrame(() => focusFirst(".thread.is-selected", ".review-side button"));
  }

  function addComment(): void {
    // Within the tap, or a phone would not raise its keyboard.
    flushSync(() => dispatch({ type: "left" }));
    focusFirst(".composer textarea");
  }

  function holdUntilSettled(event: React.SyntheticEvent): void {
    if (!isSettled(walk)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  return (
    <div className={`walk ${isWriting(walk) && canAnswer ? "is-writing" : ""}`}>
      <div className="row walk-head">
        <h2 ref={heading} className="grow" tabIndex={-1}>
          {title}{" "}
          {thread?.earlier && (
            <span className="muted small clip">
              {(thread.isMine ? words.ownOn : words.otherOn)(thread.earlier.writtenOn.version)}
            </span>
          )}
        </h2>
        <IconButton
          icon="back"
          label={words.back}
          aria-disabled={at === 0}
          onClick={() => dispatch({ type: "wentBack" })}
        />
        {!isSummary && canAnswer && (
          <Button className="quiet" onClick={() => dispatch({ type: "skipped" })}>
            {answer ? words.next : words.skip}
          </Button>
        )}
        <IconButton icon="close" label={words.leave} onClick={leave} />
      </div>
      <p className="for-readers" role="status">
        {title}. {thread && describeStep(thread, answer)}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a long comment */}
      <section key={key} className="stack walk-body" aria-label={title} tabIndex={0}>
        {thread && <WalkStep {...{ thread, answer, media }} onSelect={select} />}
        {isSummary && <WalkSummary walking={walking} showsAnswers={canAnswer} />}
      </section>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: only holds back its buttons' events */}
      <div
        className="stack tight walk-foot"
        onClickCapture={canAnswer ? holdUntilSettled : undefined}
        // Or the second tap on "Still wrong" would take the focus from the box, and close the keyboard.
        onMouseDownCapture={canAnswer ? holdUntilSettled : undefined}
        // Whoever has typed is past their double tap.
        onInput={() => isSettled(walk) || dispatch({ type: "settled" })}
        onKeyDown={(event) => event.repeat && event.key === "Enter" && event.preventDefault()}
      >
        {canAnswer && thread && !thread.isMine && !isWriting(walk) && (
          <p className="muted small">{words.notOwn}</p>
        )}
        {!canAnswer ? (
          <Button className="primary" onClick={() => dispatch({ type: isSummary ? "dismissed" : "skipped" })}>
            {isSummary ? pageWords.finish.done : words.next}
          </Button>
        ) : isSummary ? (
          <div className="walk-buttons">
            <Button aria-disabled={!isSettled(walk)} onClick={addComment}>
              {words.addComments}
            </Button>
            <Button
              className="primary"
              aria-haspopup="dialog"
              aria-disabled={!isSettled(walk)}
              onClick={onFinish}
            >
              {pageWords.finish.open}
            </Button>
          </div>
        ) : (
          thread && <WalkAnswers thread={thread} walking={walking} nameField={nameField} />
        )}
      </div>
    </div>
  );
}
