import { renameStack } from "@reelpass/client/store/stacks.ts";
import { removeVideo } from "@reelpass/client/store/videos.ts";
import type { Playback } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { exportTitle, stackIdOf } from "@reelpass/shared/stacks";
import { FormDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { ShareDialog } from "../links/share-dialog.tsx";
import { WatchedDialog } from "../links/who-watched.tsx";
import { AddVersionDialog } from "./arrange-dialogs.tsx";
import { CaptionsDialog } from "./captions-dialog.tsx";
import { ExportDialog } from "./export-dialog.tsx";
import { openVideoPage } from "./version-switch.ts";
import { RemoveVersionDialog, type VersionProps } from "./version-tools.tsx";

export type VideoTask =
  "share" | "rename" | "addVersion" | "removeVersion" | "captions" | "watched" | "export" | "delete";

interface VideoDialogProps extends VersionProps {
  task: VideoTask;
  /** Files that were dropped on the page, to be added as versions. */
  dropped?: File[];
  playback: Playback | undefined;
  threads: Thread[] | undefined;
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
  onClose,
}: VideoDialogProps) {
  const { id: videoId, teamId, value, facts } = video;
  const count = versions.length;
  switch (task) {
    case "share":
      return <ShareDialog target={{ videoId }} onClose={onClose} />;
    case "rename":
      return (
        <FormDialog
          title="Rename video"
          action="Rename"
          onSubmit={(field) => renameStack(teamId, stackIdOf(video), field("title"))}
          onClose={onClose}
        >
          <Field label="Title" name="title" defaultValue={value.title} dir="auto" required />
          <p className="muted small">
            {count > 1 && `All ${count} versions get this title. `}People with a link see it too.
          </p>
        </FormDialog>
      );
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
    case "export": {
      const title = exportTitle(value.title, versions.findIndex(({ id }) => id === videoId) + 1, count);
      return (
        threads && (
          <ExportDialog
            video={{ ...video, value: { ...value, title } }}
            threads={threads}
            onClose={onClose}
          />
        )
      );
    }
    // Asked only where the server has no trash.
    case "delete":
      return (
        <FormDialog
          title="Delete this video?"
          action="Delete"
          isDangerous
          onSubmit={async () => {
            await removeVideo(teamId, ...versions.map(({ id }) => id));
            location.replace(routeHash({ page: "videos" }));
          }}
          onClose={onClose}
        >
          <p>
            {quoted(value.title)} goes with all its {count > 1 && `${count} versions, `}links and comments.
            This cannot be undone.
          </p>
        </FormDialog>
      );
  }
}
