import type { Thread } from "@reelpass/shared/comments";
import { useEffect, useRef, useState } from "react";
import { words } from "../../messages/words.ts";
import { AudienceSwitch } from "../composer/audience-switch.tsx";
import { InlineBox } from "../composer/inline-box.tsx";
import { isDraftInternal } from "../composer/stored-draft.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { isTeamOnly, readersOf, repliesInternally } from "./readers.ts";

interface ReplyBoxProps {
  thread: Thread<ShownComment>;
  draftKey: string;
  /** Each new object asks for the focus. Absent where the box only comes back with its draft. */
  request?: { isInternal: boolean };
  onClose(): void;
}

/** A reply, and who will read it. Its audience widens only by the member's own choice, whatever happens to the thread. */
export function ReplyBox({ thread, draftKey, request, onClose }: ReplyBoxProps) {
  const { post, isGuest, audienceNote, canReplyInternally } = useReview();
  const [wantsInternal, setWantsInternal] = useState(
    () => request?.isInternal || (isDraftInternal(draftKey) ?? repliesInternally(thread)),
  );
  if (isTeamOnly(thread) && !wantsInternal) {
    setWantsInternal(true);
  }
  const isInternal = canReplyInternally ? wantsInternal : undefined;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (request) {
      setWantsInternal((before) => before || request.isInternal);
      const field = box.current?.querySelector("textarea");
      field?.focus();
      field?.setSelectionRange(field.value.length, field.value.length);
    }
  }, [request]);

  const control = canReplyInternally && !isTeamOnly(thread) && (
    <AudienceSwitch
      isInternal={wantsInternal}
      wider={thread.shownToAll ? "All guests" : "Client too"}
      onChange={setWantsInternal}
    />
  );
  const parentId = thread.id;
  const { timestampSeconds } = thread.earlier?.written ?? thread;
  return (
    <div ref={box} className="reply-box">
      <InlineBox
        draftKey={draftKey}
        label={words.comments.reply}
        action={words.comments.reply}
        note={isGuest ? audienceNote : readersOf(thread, isInternal)}
        isInternal={isInternal}
        control={control}
        onSubmit={(written) =>
          post?.({ ...written, parentId, timestampSeconds, ...(isInternal && { internal: true }) })
        }
        onClose={onClose}
      />
    </div>
  );
}
