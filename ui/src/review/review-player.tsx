import type { Thread } from "@reelpass/shared/comments";
import type { KindTraits } from "@reelpass/shared/kinds";
import { useMemo, useState } from "react";
import { Button } from "../kit/button.tsx";
import { MenuToggle } from "../kit/menu.tsx";
import { words } from "../messages/words.ts";
import type { PlayerProps } from "../player/player.tsx";
import type { Shortcut } from "../player/shortcuts-dialog.tsx";
import type { ComposerHandle } from "./composer/use-composer.ts";
import type { Reviewer, ShownComment } from "./context/review-context.ts";
import { type CommentFilter, filterThreads } from "./list/comment-filter.ts";
import { listShortcuts } from "./list/list-shortcuts.ts";
import { Markers } from "./list/markers.tsx";
import type { Stage } from "./stages/stages.ts";

interface ReviewPlayerProps
  extends Omit<PlayerProps, "range" | "shortcuts" | "control" | "markers" | "overlay"> {
  stage: Stage;
  /** Absent where comments are off. */
  reviewer: Reviewer | undefined;
  /** In order of time. */
  threads: Thread<ShownComment>[];
  filter: CommentFilter;
  selectedId: string | undefined;
  revealCount: number;
  /** Absent where nobody can comment. */
  drafting: ComposerHandle | undefined;
  onSelect(thread: Thread): void;
  onStartTyping(): void;
}

function commentShortcuts({ hasTime, hasPicture }: KindTraits): Shortcut[] {
  const { comment, range, draw, pin } = words.keys;
  const shortcuts: (Shortcut | false)[] = [
    [comment, "C"],
    hasTime && [range, "I", "O"],
    hasPicture && [pin, "P"],
    hasPicture && [draw, "D"],
  ];
  return shortcuts.filter((shortcut) => shortcut !== false);
}

/** The player with the comments' markers, drawings and keys. Its child is the composer, in full screen. */
export function ReviewPlayer(props: ReviewPlayerProps) {
  const { stage, reviewer, threads, filter, selectedId, drafting, onSelect, onStartTyping, ...player } =
    props;
  const { source, transport, format, aspect } = player;
  const { Player, Drawings } = stage;
  const [showsSpots, setShowsSpots] = useState(true);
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
      shortcuts={[
        ...(drafting ? commentShortcuts(format.clock.traits) : []),
        ...(reviewer ? listShortcuts(reviewer) : []),
      ]}
      control={
        player.children && (
          <Button className="quiet" icon="comment" onClick={onStartTyping}>
            {words.keys.comment}
          </Button>
        )
      }
      markers={<Markers media={source.media} threads={marked} selectedId={selectedId} onSelect={onSelect} />}
      choices={
        reviewer && (
          <MenuToggle icon="pin" isOn={showsSpots} onToggle={setShowsSpots}>
            {words.pages.showSpots}
          </MenuToggle>
        )
      }
      overlay={
        Drawings && (
          <Drawings
            media={source.media}
            transport={transport}
            clock={format.clock}
            aspect={aspect}
            threads={threads}
            selected={selected}
            revealCount={props.revealCount}
            marked={showsSpots ? marked : undefined}
            onSelect={onSelect}
            composer={drafting}
            onDone={onStartTyping}
          />
        )
      }
    />
  );
}
