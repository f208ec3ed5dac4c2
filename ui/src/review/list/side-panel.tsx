import type { Thread } from "@reelpass/shared/comments";
import { threadLabeller } from "@reelpass/shared/thread-numbers";
import { type ReactNode, useCallback, useMemo, useRef } from "react";
import { Button } from "../../kit/button.tsx";
import { EmptyState } from "../../kit/empty-state.tsx";
import { Tabs } from "../../kit/tabs.tsx";
import { words } from "../../messages/words.ts";
import type { Playable } from "../../player/playable.ts";
import { useShortcuts } from "../../player/use-shortcuts.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { ForgottenLine } from "../rounds/forgotten-line.tsx";
import { olderAmong } from "../rounds/round-filter.ts";
import { type CommentFilter, describeFilter, FORGOTTEN, NO_FILTER } from "./comment-filter.ts";
import { nextOpen } from "./find-thread.ts";
import { ListHead } from "./list-head.tsx";
import { offerUndo } from "./mark-done.ts";
import { ThreadList } from "./thread-list.tsx";
import { useCommentFilter } from "./use-comment-filter.ts";
import { usePicked } from "./use-picked.ts";
import "./side-panel.css";

const NO_THREADS: Thread[] = [];

interface SidePanelProps {
  /** Absent while they load. */
  threads: Thread<ShownComment>[] | undefined;
  filter: CommentFilter;
  onFilter(filter: CommentFilter): void;
  /** Absent while there is nothing to play. */
  media: Playable | undefined;
  selectedId: string | undefined;
  revealCount: number;
  onSelect(thread: Thread): void;
  intro: ReactNode;
  /** Absent for a video with no captions. */
  transcript: ReactNode;
  isTranscriptOpen: boolean;
  onTranscriptOpen(isOpen: boolean): void;
  /** The composer. It stays in sight under the transcript, so that a line can be commented on. */
  children: ReactNode;
}

/** The comments beside the player, with their progress and filters, and the transcript as a second tab. */
export function SidePanel(props: SidePanelProps) {
  const { threads, selectedId, onSelect, intro, transcript, isTranscriptOpen, onTranscriptOpen, children } =
    props;
  const { isGuest, post, canModerate, editMany, clock } = useReview();
  const { filter, onFilter } = props;
  const all: Thread<ShownComment>[] = threads ?? NO_THREADS;
  const { matching, listed, settle } = useCommentFilter(all, filter, selectedId);
  const labelOf = useMemo(() => threadLabeller(all), [all]);
  const picked = usePicked(listed, selectedId);
  const { comments } = words;
  const total = all.length;
  // A guest's intro already says how to comment.
  const isInstructed = isGuest && Boolean(intro);
  const showsTranscript = isTranscriptOpen && Boolean(transcript);

  useShortcuts({
    n({ shiftKey }) {
      const next = nextOpen(listed, selectedId, shiftKey ? -1 : 1);
      if (next) {
        settle();
        onSelect(next);
      }
    },
    ...(picked.ids && { escape: picked.stop }),
  });
  // Where the row stays for good, its own tick is the way back.
  const hidesTicked = filter.state !== "all";
  const isUnfiltered = describeFilter(filter).length === 0;
  const isHiddenWhenDone = useRef(olderAmong([]));
  isHiddenWhenDone.current = useMemo(() => olderAmong(isUnfiltered ? all : []), [all, isUnfiltered]);
  const onTicked = useCallback(
    (thread: Thread) => {
      if (editMany && (hidesTicked || (!thread.resolved && isHiddenWhenDone.current(thread)))) {
        offerUndo(editMany, [thread], !thread.resolved);
      }
    },
    [hidesTicked, editMany],
  );
  const olderCount = isUnfiltered ? total - listed.length : 0;

  const empty =
    total === 0 ? (
      <EmptyState
        icon="comment"
        title={comments.none}
        hint={post && !isInstructed && (clock.traits.hasTime ? comments.howTo : words.pages.howTo)}
      />
    ) : (
      <div className="empty-state stack">
        <p className="muted">{comments.noMatch}</p>
        <Button onClick={() => onFilter(NO_FILTER)}>{comments.showAll}</Button>
      </div>
    );
  const list = (
    <>
      {(total > 0 || !transcript) && (
        <ListHead
          threads={all}
          matching={matching}
          filter={filter}
          onFilter={onFilter}
          picked={picked}
          hasTitle={!transcript}
        />
      )}
      <ThreadList
        threads={listed}
        labelOf={labelOf}
        media={props.media}
        followsPlayback={filter.order !== "newest"}
        selectedId={selectedId}
        revealCount={props.revealCount}
        pickedIds={picked.ids}
        onSelect={onSelect}
        onPick={canModerate && editMany ? picked.pick : undefined}
        onTicked={onTicked}
        onMouseLeave={settle}
        intro={
          <>
            {intro}
            {!isGuest && isUnfiltered && (
              <ForgottenLine threads={all} onShow={() => onFilter({ ...FORGOTTEN, order: filter.order })} />
            )}
          </>
        }
      >
        {threads ? listed.length === 0 && empty : <p className="empty-state muted">{comments.loading}</p>}
        {olderCount > 0 && (
          <Button className="quiet show-older" onClick={() => onFilter({ ...filter, version: "every" })}>
            {words.rounds.showOlder(olderCount)}
          </Button>
        )}
      </ThreadList>
    </>
  );

  return (
    <section className="review-side" aria-label={comments.title}>
      {transcript ? (
        <Tabs
          className="review-lists"
          label={comments.title}
          tabs={[
            ["comments", comments.title],
            ["transcript", words.transcript.title],
          ]}
          value={showsTranscript ? "transcript" : "comments"}
          onPick={(tab) => onTranscriptOpen(tab === "transcript")}
        >
          {showsTranscript ? transcript : list}
        </Tabs>
      ) : (
        <div className="review-lists">{list}</div>
      )}
      {children}
    </section>
  );
}
