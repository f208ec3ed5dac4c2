import type { Thread } from "@reelpass/shared/comments";
import type { ReactNode } from "react";
import { Button, IconButton } from "../kit/button.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { Icon } from "../kit/icon.tsx";
import { ChoiceMenu } from "../kit/menu.tsx";
import { Tabs } from "../kit/tabs.tsx";
import { localNumber } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import type { Playable } from "../player/playable.ts";
import { type CommentFilter, NO_FILTER } from "./comment-filter.ts";
import { type ShownComment, useReview } from "./review-context.ts";
import { ThreadList } from "./thread-list.tsx";
import { useCommentFilter } from "./use-comment-filter.ts";
import "./side-panel.css";

const NO_THREADS: Thread[] = [];

function FilterTools({ filter, onChange }: { filter: CommentFilter; onChange(filter: CommentFilter): void }) {
  const { search, show, all, open, allDone } = words.comments;
  const names = { all, open, done: allDone };
  return (
    <div className="row review-filters">
      <IconButton
        icon="search"
        label={search}
        aria-expanded={filter.search !== null}
        onClick={() => onChange({ ...filter, search: filter.search === null ? "" : null })}
      />
      <ChoiceMenu
        className="quiet"
        align="end"
        label={show}
        options={(["all", "open", "done"] as const).map((state) => [state, names[state]])}
        value={filter.state}
        onPick={(state) => onChange({ ...filter, state })}
      >
        <Icon name="filter" /> {names[filter.state]}
      </ChoiceMenu>
    </div>
  );
}

const takeFocus = (field: HTMLElement | null) => field?.focus();

interface SidePanelProps {
  /** Absent while they load. */
  threads: Thread<ShownComment>[] | undefined;
  filter: CommentFilter;
  onFilter(filter: CommentFilter): void;
  /** Absent while there is nothing to play. */
  media: Playable | undefined;
  selectedId: string | undefined;
  revealCount?: number;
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
  const { isGuest, post } = useReview();
  const { filter, onFilter: setFilter } = props;
  const matching = useCommentFilter(threads ?? NO_THREADS, filter, selectedId);
  const { comments } = words;
  const total = threads?.length ?? 0;
  const done = threads?.filter(({ resolved }) => resolved).length ?? 0;
  // Only the team marks comments as done, so "0 of 30 done" would read to a guest as a task.
  const hasProgress = isGuest ? done > 0 : total > 0;
  // A guest's intro already says how to comment.
  const isInstructed = isGuest && Boolean(intro);
  const showsTranscript = isTranscriptOpen && Boolean(transcript);

  const summary = (
    <h2 className="grow review-summary" aria-live="polite">
      {!transcript && (hasProgress || total === 0) && `${comments.title} `}
      {hasProgress ? (
        <span className="muted">{comments.progress(localNumber(done), localNumber(total))}</span>
      ) : (
        total > 0 && comments.count(total)
      )}
    </h2>
  );
  const empty =
    total === 0 ? (
      <EmptyState icon="comment" title={comments.none} hint={post && !isInstructed && comments.howTo} />
    ) : (
      <div className="empty-state stack">
        <p className="muted">{comments.noMatch}</p>
        <Button onClick={() => setFilter(NO_FILTER)}>{comments.showAll}</Button>
      </div>
    );
  const list = (
    <>
      {(total > 0 || !transcript) && (
        <div className={`review-head ${total === 0 ? "is-empty" : ""}`}>
          <div className="row">
            {summary}
            {total > 0 && <FilterTools filter={filter} onChange={setFilter} />}
          </div>
          {hasProgress && (
            <div className="review-progress">
              <div style={{ width: `${(100 * done) / total}%` }} />
            </div>
          )}
          {filter.search !== null && (
            <input
              ref={takeFocus}
              type="search"
              aria-label={comments.search}
              placeholder={comments.search}
              dir="auto"
              value={filter.search}
              onChange={({ target }) => setFilter({ ...filter, search: target.value })}
              onKeyDown={({ key }) => key === "Escape" && setFilter({ ...filter, search: null })}
            />
          )}
        </div>
      )}
      <ThreadList threads={matching} selectedId={selectedId} onSelect={onSelect} intro={intro}>
        {threads ? matching.length === 0 && empty : <p className="empty-state muted">{comments.loading}</p>}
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
