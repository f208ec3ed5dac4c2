import type { Collection, Video } from "@reelpass/client/store/database.ts";
import { readOpenRounds } from "@reelpass/client/store/open-rounds.ts";
import { formatCount } from "@reelpass/shared/format";
import { videoPlace } from "@reelpass/shared/paths";
import { useLiveQuery } from "dexie-react-hooks";
import type { ReactNode } from "react";
import type { ShownComment } from "../review/context/review-context.ts";
import { describeForgotten, isUnchanged, standingOf } from "../review/rounds/places.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { showForgotten } from "./show-forgotten.ts";
import { useRound } from "./use-round.ts";

/** Each video that is checked reads its comments, and may start a matching job. */
const MAX_CHECKED = 20;

interface SummaryProps {
  threads: ShownComment[];
  /** Goes before each sentence. */
  prefix?: ReactNode;
  /** Renders a way to the first forgotten comment. */
  action?(commentId: string): ReactNode;
}

/** Says which open comments the edit may have missed, and how many have not been checked yet. */
export function ForgottenSummary({ threads, prefix, action }: SummaryProps) {
  const isOnline = useWorkspace().team.connection === "online";
  const open = threads.filter(({ resolved, deleted }) => !resolved && !deleted);
  const forgotten = open.filter(isUnchanged);
  const pending = open.filter((thread) => standingOf(thread) === "pending").length;
  const unchecked = formatCount(pending, "open comment");
  return (
    <>
      {forgotten[0] && (
        <p className="notice small" role="status">
          {prefix}
          {describeForgotten(forgotten.length)}. {action?.(forgotten[0].id)}
        </p>
      )}
      {pending > 0 && (
        <p className="muted small" role="status">
          {prefix}
          {isOnline
            ? `Still checking what changed under ${unchecked}…`
            : `What changed under ${unchecked} is checked when this device is online.`}
        </p>
      )}
    </>
  );
}

interface NoteProps {
  video: Video;
  /** All of its stack, oldest first. */
  versions: Video[];
  isTitled?: boolean;
  /** Called when the sender leaves to look at the comments. */
  onLeave?(): void;
}

/** Warns, before a version is sent, of the open comments whose pictures did not change. */
export function ForgottenNote({ video, versions, isTitled, onLeave }: NoteProps) {
  const { threads = [] } = useRound(video, versions);
  function look({ ctrlKey, metaKey, shiftKey }: React.MouseEvent): void {
    // With one of these keys, the link opens in another tab.
    if (!ctrlKey && !metaKey && !shiftKey) {
      showForgotten(video.id);
      onLeave?.();
    }
  }
  return (
    <ForgottenSummary
      threads={threads}
      prefix={
        isTitled && (
          <>
            <bdi>{video.value.title}</bdi>:{" "}
          </>
        )
      }
      action={(commentId) => (
        <a href={videoPlace(video.id, commentId)} onClick={look}>
          Take a look
        </a>
      )}
    />
  );
}

/** The same warning for the newest version of each video in a collection. */
export function CollectionForgottenNotes({ collection: { teamId, id } }: { collection: Collection }) {
  const stacks = useLiveQuery(async () => readOpenRounds(teamId, id), [teamId, id], []);
  return (
    <>
      {stacks.slice(0, MAX_CHECKED).map((versions) => {
        const video = versions.at(-1);
        return video && <ForgottenNote key={video.id} video={video} versions={versions} isTitled />;
      })}
      {stacks.length > MAX_CHECKED && (
        <p className="muted small">
          Not checked here: {formatCount(stacks.length - MAX_CHECKED, "more video")} with open comments on
          earlier versions.
        </p>
      )}
    </>
  );
}
