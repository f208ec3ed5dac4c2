import { markRead } from "@reelpass/client/store/activity.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import type { Thread } from "@reelpass/shared/comments";
import { formatCount } from "@reelpass/shared/format";
import { threadLabeller } from "@reelpass/shared/thread-numbers";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { clockFor } from "@reelpass/ui/player/clock-for.ts";
import { ReviewContext, type ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import { DRAWING_HEIGHT, pathOf } from "@reelpass/ui/review/drawing/strokes.ts";
import type { CommentFilter } from "@reelpass/ui/review/list/comment-filter.ts";
import { useCommentFilter } from "@reelpass/ui/review/list/use-comment-filter.ts";
import { hasTime } from "@reelpass/ui/review/rounds/places.ts";
import { ThreadItem } from "@reelpass/ui/review/thread/thread-item.tsx";
import { ForgottenSummary } from "@reelpass/ui/rounds/forgotten-note.tsx";
import { useRound } from "@reelpass/ui/rounds/use-round.ts";
import { useTeamReviewer } from "@reelpass/ui/videos/use-team-review.ts";
import { useMemo, useState } from "react";
import { showInPage } from "../../capture/show-in-page.ts";
import type { Found } from "./found.ts";

const MAX_SHOWN = 50;
const NO_THREADS: Thread<ShownComment>[] = [];
const OPEN: CommentFilter = { state: "open", search: null };

/** A video's unresolved threads, those of its earlier versions included, beside the page that it came from. */
export default function OpenComments({
  video,
  versions,
  found: { tabFrame, elementId },
}: {
  video: Video;
  versions: Video[];
  found: Found;
}) {
  const all = useRound(video, versions).threads ?? NO_THREADS;
  // A ticked row stays until the popup closes, so that the tick can be taken back.
  const { matching, listed: threads } = useCommentFilter(all, OPEN, undefined);
  const labelOf = threadLabeller(all);
  const reviewer = useTeamReviewer(video);
  const { media } = video.facts;
  // Placing by hand needs the library's player.
  const context = useMemo(
    () => ({ ...reviewer, place: undefined, clock: clockFor(media?.mediaKind, media ?? {}) }),
    [reviewer, media],
  );
  const [selectedId, setSelectedId] = useState<string>();
  const { run, error } = useAction();

  function select(thread: Thread<ShownComment>): void {
    const { id, timestampSeconds, drawing } = thread;
    setSelectedId(id);
    void markRead(
      versions.slice(0, versions.findIndex((each) => each.id === video.id) + 1).map((each) => each.id),
    );
    const width = DRAWING_HEIGHT * (media?.width && media.height ? media.width / media.height : 16 / 9);
    const path = drawing?.map((stroke) => pathOf(stroke, width)).join("");
    if (tabFrame && elementId && hasTime(thread)) {
      void run(() =>
        showInPage(
          tabFrame,
          elementId,
          context.clock.target(timestampSeconds),
          path ? { path, width, height: DRAWING_HEIGHT } : null,
        ),
      );
    }
  }

  return (
    threads.length > 0 && (
      <details className="open-comments" open>
        <summary>{formatCount(matching.length, "open comment")}</summary>
        {error}
        <ForgottenSummary threads={all} />
        <div>
          <ReviewContext value={context}>
            {threads.slice(0, MAX_SHOWN).map((thread) => (
              <ThreadItem
                key={thread.id}
                thread={thread}
                label={labelOf(thread)}
                isSelected={thread.id === selectedId}
                onSelect={select}
              />
            ))}
          </ReviewContext>
          {threads.length > MAX_SHOWN && <p className="muted small thread">The rest are in the library.</p>}
        </div>
      </details>
    )
  );
}
