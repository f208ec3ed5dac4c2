import type { Playback } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { routeHash } from "@reelpass/shared/library-route";
import { exportTitle } from "@reelpass/shared/stacks";
import type { SessionSummary } from "@reelpass/shared/together/messages";
import { ShareDialog } from "../links/share-dialog.tsx";
import { WatchedDialog } from "../links/who-watched.tsx";
import type { ShownComment } from "../review/context/review-context.ts";
import type { CommentFilter } from "../review/list/comment-filter.ts";
import { AddVersionDialog } from "./arrange-dialogs.tsx";
import { CaptionsDialog } from "./captions-dialog.tsx";
import { ExportDialog } from "./export-dialog.tsx";
import { DeleteVideosDialog, RenameVideoDialog } from "./stack-dialogs.tsx";
import { TeamReportDialog } from "./team-report.tsx";
import { StartDialog } from "./together/start-dialog.tsx";
import { openVideoPage } from "./version-switch.ts";
import { RemoveVersionDialog, type VersionProps } from "./version-tools.tsx";

export type VideoTask =
  | "share"
  | "together"
  | "rename"
  | "addVersion"
  | "removeVersion"
  | "captions"
  | "watched"
  | "report"
  | "export"
  | "delete";

interface VideoDialogProps extends VersionProps {
  task: VideoTask;
  /** Files that were dropped on the page, to be added as versions. */
  dropped?: File[];
  playback: Playback | undefined;
  threads: Thread<ShownComment>[] | undefined;
  filter: CommentFilter;
  /** The sessions of watching together that are about this video. */
  sessions: SessionSummary[];
  onClose(): void;
}

/** The dialog for an action in a video's bar. */
export function VideoDialog({
  task,
  video,
  versions,
  dropped,
  playback,
  threads,
  filter,
  sessions,
  onClose,
}: VideoDialogProps) {
  const { id: videoId, value, facts } = video;
  const count = versions.length;
  switch (task) {
    case "share":
      return <ShareDialog target={{ videoId }} onClose={onClose} />;
    case "together":
      return <StartDialog video={video} sessions={sessions} onClose={onClose} />;
    case "rename":
      return <RenameVideoDialog video={video} versions={versions} onClose={onClose} />;
    case "addVersion":
      return (
        <AddVersionDialog
          video={video}
          count={count}
          dropped={dropped}
          onAdded={openVideoPage}
          onClose={onClose}
        />
      );
    case "removeVersion":
      return <RemoveVersionDialog video={video} versions={versions} onClose={onClose} />;
    case "captions":
      return (
        <CaptionsDialog
          videoId={videoId}
          languages={playback?.captions.map(({ language }) => language)}
          onClose={onClose}
        />
      );
    case "watched":
      return <WatchedDialog videoId={videoId} duration={facts.media?.duration} onClose={onClose} />;
    case "report":
      return threads && <TeamReportDialog {...{ video, versions, threads, filter, playback, onClose }} />;
    case "export": {
      const title = exportTitle(value.title, versions.findIndex(({ id }) => id === videoId) + 1, count);
      return (
        threads && (
          <ExportDialog
            video={{ ...video, value: { ...value, title } }}
            threads={threads}
            filter={filter}
            onClose={onClose}
          />
        )
      );
    }
    case "delete":
      return (
        <DeleteVideosDialog
          stacks={[{ video, versions }]}
          onDone={() => location.replace(routeHash({ page: "videos" }))}
          onClose={onClose}
        />
      );
  }
}
