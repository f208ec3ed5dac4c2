import type { Thread } from "@reelpass/shared/comments";
import { formatCount } from "@reelpass/shared/format";
import { useRef } from "react";
import { Button, IconButton } from "../../kit/button.tsx";
import { MenuItem, MenuSeparator } from "../../kit/menu.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { localNumber } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { type CommentFilter, describeFilter, NO_FILTER } from "./comment-filter.ts";
import { FilterMenu } from "./filter-menu.tsx";
import { markDone } from "./mark-done.ts";
import type { Picked } from "./use-picked.ts";
import { useProgress } from "./use-progress.ts";

const takeFocus = (field: HTMLElement | null) => field?.focus();

interface ListHeadProps {
  threads: Thread<ShownComment>[];
  matching: Thread<ShownComment>[];
  filter: CommentFilter;
  onFilter(filter: CommentFilter): void;
  picked: Picked;
  /** False where a tab already says "Comments". */
  hasTitle: boolean;
}

function PickedBar({
  picked,
  matching,
  onMark,
}: Pick<ListHeadProps, "picked" | "matching"> & { onMark(resolved: boolean): void }) {
  const { threads } = picked;
  const areDone = threads.length > 0 && threads.every(({ resolved }) => resolved);
  return (
    <div className="row picked-bar">
      <span className="grow clip" role="status">
        {localNumber(threads.length)} selected
      </span>
      {/* The menu that starts an empty selection has gone, and the focus with it. */}
      <Button
        className="quiet"
        autoFocus={threads.length === 0}
        aria-label="Select all"
        onClick={() => picked.start(matching)}
      >
        All
      </Button>
      <Button icon="check" disabled={threads.length === 0} onClick={() => onMark(!areDone)}>
        {areDone ? "Reopen" : "Mark as done"}
      </Button>
      <IconButton icon="close" label="Stop selecting" onClick={picked.stop} />
    </div>
  );
}

/** The list's progress, its search and filter, and what can be done to many threads at once. */
export function ListHead({ threads, matching, filter, onFilter, picked, hasTitle }: ListHeadProps) {
  const { isGuest, canModerate, editMany } = useReview();
  const { run, error } = useAction();
  const searchButton = useRef<HTMLButtonElement>(null);
  const { comments } = words;
  const total = threads.length;
  const { done, total: inRound } = useProgress(threads);
  // "0 of 30 done" would read to a guest as a task.
  const hasProgress = isGuest ? done > 0 : total > 0;
  const openCount = matching.filter(({ resolved }) => !resolved).length;
  const conditions = [...describeFilter(filter), ...(filter.order === "newest" ? [comments.newest] : [])];
  const mark = (chosen: Thread[], resolved: boolean) =>
    editMany && run(() => markDone(editMany, chosen, resolved).then(picked.stop));

  function onSearchKey({ key, nativeEvent }: React.KeyboardEvent): void {
    if (key === "Escape" && !nativeEvent.isComposing) {
      onFilter({ ...filter, search: null });
    }
    // Enter keeps the results, and gives the keys back to the list.
    if ((key === "Escape" || key === "Enter") && !nativeEvent.isComposing) {
      nativeEvent.preventDefault();
      searchButton.current?.focus();
    }
  }

  const tools = total > 0 && (
    <div className="row review-filters">
      <IconButton
        ref={searchButton}
        icon="search"
        label={comments.search}
        aria-expanded={filter.search !== null}
        onClick={() => onFilter({ ...filter, search: filter.search === null ? "" : null })}
      />
      <FilterMenu threads={threads} filter={filter} onFilter={onFilter}>
        {canModerate && editMany && matching.length > 1 && (
          <>
            <MenuSeparator />
            <MenuItem icon="list" onSelect={() => picked.start()}>
              Select several
            </MenuItem>
            {openCount > 0 && (
              <MenuItem icon="check" onSelect={() => mark(matching, true)}>
                Mark {formatCount(openCount, "listed comment")} as done
              </MenuItem>
            )}
          </>
        )}
      </FilterMenu>
    </div>
  );
  return (
    <div className={`review-head ${total === 0 ? "is-empty" : ""}`}>
      {picked.ids ? (
        <PickedBar
          picked={picked}
          matching={matching}
          onMark={(resolved) => mark(picked.threads, resolved)}
        />
      ) : (
        <div className="row">
          <h2 className="grow review-summary" aria-live="polite">
            {hasTitle && (hasProgress || total === 0) && `${comments.title} `}
            {hasProgress ? (
              <span className="muted">{comments.progress(localNumber(done), localNumber(inRound))}</span>
            ) : (
              total > 0 && comments.count(inRound)
            )}
          </h2>
          {tools}
        </div>
      )}
      {hasProgress && (
        <div className="review-progress">
          <div style={{ width: `${(100 * done) / inRound}%` }} />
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
          onChange={({ target }) => onFilter({ ...filter, search: target.value })}
          onKeyDown={onSearchKey}
        />
      )}
      {conditions.length > 0 && (
        <div className="row small active-filter">
          <span className="grow" role="status">
            {[comments.listed(localNumber(matching.length), localNumber(total)), ...conditions].join(" · ")}
          </span>
          <Button className="quiet" icon="close" onClick={() => onFilter(NO_FILTER)}>
            {comments.clearFilter}
          </Button>
        </div>
      )}
      {error}
    </div>
  );
}
