import { readProjectOf } from "@reelpass/client/store/projects.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { traitsOf } from "@reelpass/shared/kinds";
import { routeHash } from "@reelpass/shared/library-route";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { VersionSelect } from "../compare/version-select.tsx";
import { Button } from "../kit/button.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { showToast } from "../kit/toast.tsx";
import { KeepOfflineItem } from "../offline/keep-offline-item.tsx";
import { KeptTag } from "../offline/kept-marks.tsx";
import { useIsInSession } from "../together/use-together.ts";
import { SyncStatus } from "../workspace/sync-status.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { DownloadItem } from "./download-item.tsx";
import { moveToTrash } from "./move-to-trash.ts";
import { useCanWatchTogether } from "./together/use-team-sessions.ts";
import { VerdictTags } from "./verdict-tags.tsx";
import { comparable, numbered, type VersionProps } from "./version-tools.tsx";
import type { VideoTask } from "./video-dialog.tsx";

interface BarProps extends VersionProps {
  isComparing: boolean;
  /** Whether people are watching this video together, which even a viewer can join. */
  hasSessions: boolean;
  onCompare(): void;
  onVersion(videoId: string): void;
  onTask(task: VideoTask): void;
}

export function VideoBar({
  video,
  versions,
  isComparing,
  hasSessions,
  onCompare,
  onVersion,
  onTask,
}: BarProps) {
  const { session, canEdit } = useWorkspace();
  const { id, teamId, value } = video;
  const { hasTime } = traitsOf(video.facts.media?.mediaKind);
  const stackId = stackIdOf(video);
  const project = useLiveQuery(() => readProjectOf(teamId, stackId), [teamId, stackId]);
  const listHash = routeHash(project ? { page: "project", id: project.id } : { page: "videos" });
  const offersVersions = versions.length > 1 && !isComparing;
  const canCompare =
    offersVersions && value.source.kind !== "embed" && comparable(video, versions).length > 1;
  const isInSession = useIsInSession();
  const offersTogether = useCanWatchTogether() && !isInSession && (canEdit || hasSessions);
  const item = (task: VideoTask, icon: IconName, label: string) => (
    <MenuItem icon={icon} onSelect={() => onTask(task)}>
      {label}
    </MenuItem>
  );

  function trash(): void {
    moveToTrash(video, versions).then(
      () => location.replace(listHash),
      (error: Error) => showToast({ message: error.message }),
    );
  }

  return (
    <header className="video-bar">
      <a className="button quiet" href={listHash} aria-label={project ? "Back to the project" : "All videos"}>
        <Icon name="back" />
      </a>
      {project && (
        <span className="video-bar-project row muted">
          <a className="clip" href={listHash} dir="auto">
            {project.value.title}
          </a>
          /
        </span>
      )}
      <h1 className="clip" dir="auto" title={value.title}>
        {value.title}
      </h1>
      {offersVersions && <VersionSelect versions={numbered(versions)} value={id} onChange={onVersion} />}
      <div className="video-bar-states row">
        <VerdictTags video={video} versions={versions} />
        <KeptTag video={video} />
        <SyncStatus />
      </div>
      {canCompare && (
        <Button className="quiet video-bar-compare" onClick={onCompare}>
          Compare
        </Button>
      )}
      <Button
        className={`video-bar-share ${isInSession ? "" : "primary"}`}
        icon="link"
        onClick={() => onTask("share")}
      >
        Share
      </Button>
      <MoreMenu label="Video actions">
        {offersTogether && item("together", "people", "Watch together…")}
        {canEdit && item("rename", "edit", "Rename…")}
        {canCompare && (
          <MenuItem icon="grid" onSelect={onCompare}>
            Compare versions
          </MenuItem>
        )}
        {canEdit && serverSupports(session, "versions") && item("addVersion", "stack", "Add a version…")}
        {canEdit &&
          hasTime &&
          serverSupports(session, "captions") &&
          item("captions", "captions", "Captions…")}
        {hasTime && serverSupports(session, "viewers") && item("watched", "eye", "Parts watched")}
        {item("report", "printer", "Print comments…")}
        {item("export", "download", "Export comments…")}
        {value.source.kind === "upload" && (
          <DownloadItem selection={{ videoIds: [id] }}>Download the original</DownloadItem>
        )}
        <KeepOfflineItem kind="video" row={video} />
        {canEdit && (
          <>
            <MenuSeparator />
            {offersVersions && item("removeVersion", "close", "Remove this version…")}
            {serverSupports(session, "trash") ? (
              <MenuItem icon="trash" isDangerous onSelect={trash}>
                {versions.length > 1 ? "Move all versions to trash" : "Move to trash"}
              </MenuItem>
            ) : (
              <MenuItem icon="trash" isDangerous onSelect={() => onTask("delete")}>
                Delete video…
              </MenuItem>
            )}
          </>
        )}
      </MoreMenu>
    </header>
  );
}
