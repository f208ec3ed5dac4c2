import type { Thread } from "@reelpass/shared/comments";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { playRanges } from "@reelpass/ui/player/play-ranges.ts";
import type { Playable } from "@reelpass/ui/player/playable.ts";
import { AttachmentList } from "@reelpass/ui/review/attachments/attachment-list.tsx";
import { type ShownComment, useReview } from "@reelpass/ui/review/context/review-context.ts";
import { BeforeNow } from "@reelpass/ui/review/rounds/before-now.tsx";
import { PlaceBadge } from "@reelpass/ui/review/rounds/place-badge.tsx";
import { hasTime, timeLabel, whyNoFrame } from "@reelpass/ui/review/rounds/places.ts";
import { CommentBody, CommentText } from "@reelpass/ui/review/thread/comment-body.tsx";
import { Byline } from "@reelpass/ui/review/thread/comment-byline.tsx";
import { useRowBoxes } from "@reelpass/ui/review/thread/use-row-boxes.ts";
import { useEffect, useRef } from "react";
import { pageWords } from "../messages/page-words.ts";
import { partToPlay } from "./part-to-play.ts";
import { splitReplies } from "./split-replies.ts";
import type { Answer } from "./walk.ts";

/** Gives the guest's answer or, until there is one, whether the thread was marked as done. */
function describeProgress(
  { resolved, isMine, authorEmail }: ShownComment,
  answer: Answer | undefined,
): string {
  const words = pageWords.round;
  if (answer) {
    return words.said[answer];
  }
  // A guest's own ticks are answers. Only one who is known by their address can have ticked in another browser.
  const done = isMine && !authorEmail ? words.doneByTeam : words.done;
  return resolved ? done : words.notDone;
}

/** What a screen reader says when a step opens. */
export function describeStep(thread: Thread<ShownComment>, answer: Answer | undefined): string {
  const reply = thread.replies.findLast(({ isGuest }) => !isGuest);
  const parts = [thread.text, `${describeProgress(thread, answer)}.`, whyNoFrame(thread)];
  return [...parts, reply && `${reply.authorName}: ${reply.text}`].filter(Boolean).join(" ");
}

function PlayPart({ thread, media }: { thread: ShownComment; media: Playable }) {
  const { clock } = useReview();
  const stop = useRef<() => void>(undefined);
  useEffect(() => () => stop.current?.(), []);
  const part = partToPlay(thread);
  function play(): void {
    stop.current?.();
    stop.current = part && playRanges(media, clock, [{ ...part, end: part.end + clock.frameSeconds }]);
  }
  return (
    part && (
      <Button className="quiet walk-play" icon="play" onClick={play}>
        {whyNoFrame(thread) ? pageWords.round.playNear : pageWords.round.play}
      </Button>
    )
  );
}

interface WalkStepProps {
  thread: Thread<ShownComment>;
  answer: Answer | undefined;
  media: Playable | undefined;
  onSelect(thread: Thread): void;
}

/** One comment and what was done about it. The team's answer comes before the frames, which may fill a phone. */
export function WalkStep({ thread, answer, media, onSelect }: WalkStepProps) {
  const { clock } = useReview();
  const boxes = useRowBoxes(thread, true, () => undefined);
  const words = pageWords.round;
  const isGood = answer ? answer === "good" : thread.resolved;
  const { earlier, latest } = splitReplies(thread.replies);
  const showReply = (reply: ShownComment) => (
    <CommentBody key={reply.id} comment={reply} thread={thread} boxes={boxes} />
  );
  return (
    <>
      <p className="comment-text walk-comment">
        {(hasTime(thread) || thread.general) && timeLabel(thread, clock) && (
          <Button className="thread-time" onClick={() => onSelect(thread)}>
            {timeLabel(thread, clock)}
          </Button>
        )}
        <CommentText comment={thread} />
      </p>
      {!thread.isMine && <Byline comment={thread} isBrief />}
      {latest.map(showReply)}
      <div className="row wrap walk-tags">
        <span className={`tag ${isGood ? "good" : answer ? "bad" : ""}`}>
          {isGood && <Icon name="check" />}
          {describeProgress(thread, answer)}
        </span>
        {!thread.general && <PlaceBadge thread={thread} />}
        {media && clock.traits.hasTime && <PlayPart thread={thread} media={media} />}
      </div>
      <BeforeNow thread={thread} />
      {thread.general && <p className="muted small">{words.general}</p>}
      <AttachmentList comment={thread} />
      {earlier.length > 0 && <h3 className="muted small">{words.earlierReplies}</h3>}
      {earlier.map(showReply)}
    </>
  );
}
