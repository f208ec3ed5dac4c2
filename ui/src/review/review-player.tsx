import type { Thread } from "@reelpass/shared/comments";
import { type ComponentProps, useMemo } from "react";
import { Button } from "../kit/button.tsx";
import { words } from "../messages/words.ts";
import { Player } from "../player/player.tsx";
import type { Shortcut } from "../player/shortcuts-dialog.tsx";
import { ReviewDrawings } from "./composer/review-drawings.tsx";
import type { ComposerHandle } from "./composer/use-composer.ts";
import type { Reviewer, ShownComment } from "./context/review-context.ts";
import { type CommentFilter, filterThreads } from "./list/comment-filter.ts";
import { listShortcuts } from "./list/list-shortcuts.ts";
import { Markers } from "./list/markers.tsx";

interface ReviewPlayerProps
  extends Omit<ComponentProps<typeof Player>, "range" | "shortcuts" | "control" | "markers" | "overlay"> {
  /** Absent where comments are off. */
  reviewer: Reviewer | undefined;
  /** In order of time. */
  threads: Thread<ShownComment>[];
  filter: CommentFilter;
  selectedId: string | undefined;
  /** Absent where nobody can comment. */
  drafting: ComposerHandle | undefined;
  onSelect(thread: Thread): void;
  onStartTyping(): void;
}

function commentShortcuts(): Shortcut[] {
  const { comment, range, draw, pin } = words.keys;
  return [
    [comment, "C"],
    [range, "I", "O"],
    [pin, "P"],
    [draw, "D"],
  ];
}

/** The player with the comments' markers, drawings and keys. Its child is the composer, in full screen. */
export function ReviewPlayer(props: ReviewPlayerProps) {
  const { reviewer, threads, filter, selectedId, drafting, onSelect, onStartTyping, ...player } = props;
  const { source, transport, format, aspect } = player;
  const selected = threads.find(({ id }) => id === selectedId);
  const marked = useMemo(() => filterThreads(threads, { ...filter, order: "time" }), [threads, filter]);
  const isDrawing = drafting !== undefined && (drafting.pick !== null || drafting.draft.drawing.length > 0);
  return (
    <Player
      {...player}
      isInUse={player.isInUse || isDrawing}
      range={
        selected?.endSeconds ? { start: selected.timestampSeconds, end: selected.endSeconds } : undefined
      }
      shortcuts={[...(drafting ? commentShortcuts() : []), ...(reviewer ? listShortcuts(reviewer) : [])]}
      control={
        player.children && (
          <Button className="quiet" icon="comment" onClick={onStartTyping}>
            {words.keys.comment}
          </Button>
        )
      }
      markers={<Markers media={source.media} threads={marked} selectedId={selectedId} onSelect={onSelect} />}
      overlay={
        <ReviewDrawings
          media={source.media}
          transport={transport}
          clock={format.clock}
          aspect={aspect}
          threads={threads}
          selected={selected}
          composer={drafting}
          onDone={onStartTyping}
        />
      }
    />
  );
}
