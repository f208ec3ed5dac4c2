import { markRead } from "@reelpass/client/store/activity.ts";
import { isInTrash, type Video } from "@reelpass/client/store/database.ts";
import { serverSupports, updateSession } from "@reelpass/client/store/session.ts";
import { readStack } from "@reelpass/client/store/stacks.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { exportTitle, stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useCallback, useEffect, useState } from "react";
import { Compare } from "../compare/compare.tsx";
import { VersionSelect } from "../compare/version-select.tsx";
import { Button, IconButton } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { Review } from "../review/review.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { useTeamReviewer, useThreads } from "../videos/use-team-review.ts";
import { useVideoUnread } from "../workspace/use-unread.ts";
import { useVideoInAnyTeam } from "../workspace/use-videos.ts";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { AddVersionDialog } from "./arrange-dialogs.tsx";
import { CaptionsDialog } from "./captions-dialog.tsx";
import { ExportDialog } from "./export-dialog.tsx";
import { NotListed } from "./not-listed.tsx";
import { loadVersion, usePlayback } from "./use-playback.ts";
import { loadStreamPlayer, useTeamPlayback } from "./use-team-playback.ts";
import { CopyForwardOffer, numbered, openVideoPage, RemoveVersionDialog } from "./version-tools.tsx";
import { WatchedDialog } from "../links/who-watched.tsx";

/** Clears the video's unread marks while someone is looking, and gives the ids that had one. */
function useJustRead(videoId: string): ReadonlySet<string> {
  const unread = useVideoUnread([videoId]);
  const [justRead, setJustRead] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    function readIfInSight(): void {
      if (unread.length > 0 && !document.hidden) {
        setJustRead((before) => new Set([...before, ...unread.map(({ id }) => id)]));
        void markRead([videoId]);
      }
    }
    readIfInSight();
    document.addEventListener("visibilitychange", readIfInSight);
    return () => document.removeEventListener("visibilitychange", readIfInSight);
  }, [unread, videoId]);
  return justRead;
}

function OpenVideo({ video, commentId }: { video: Video; commentId?: string }) {
  const { team, session, canEdit } = useWorkspace();
  const { id: videoId, teamId, value, facts } = video;
  const threads = useThreads(video, useJustRead(videoId));
  const reviewer = useTeamReviewer(video);
  const stackId = stackIdOf(video);
  const versions = useLiveQuery(() => readStack(teamId, stackId), [teamId, stackId], []);
  const number = versions.findIndex(({ id }) => id === videoId) + 1;
  const load = useCallback((id: string) => loadVersion(teamId, id), [teamId]);
  const playback = usePlayback(video);
  const source = useTeamPlayback(video, playback);
  const [task, setTask] = useState<
    "watched" | "export" | "captions" | "addVersion" | "removeVersion" | "compare"
  >();
  const [dropped, setDropped] = useState<File[]>([]);
  const isStacked = versions.length > 1;
  const isComparing = task === "compare" && isStacked;
  const canAddVersion = canEdit && serverSupports(session, "versions");
  const endTask = () => setTask(undefined);
  const button = (label: string, chosen: typeof task) => (
    <Button onClick={() => start(chosen)}>{label}</Button>
  );

  function start(chosen: typeof task, files: File[] = []): void {
    if (chosen === "compare") {
      source?.media.pause();
    }
    setDropped(files);
    setTask(chosen);
  }

  const placeholder = (
    <div className="stack">
      <TransferStatus video={video} />
      {!waitingFor(team) ? (
        facts.media?.status === "ready" && <progress aria-label="Opening the video" />
      ) : (
        <p>
          The video plays when {waitingFor(team)}. Its comments are here, and what you write is sent then.
        </p>
      )}
    </div>
  );
  return (
    <DropZone
      className="video-page"
      onFiles={canAddVersion ? (files) => start("addVersion", files) : undefined}
    >
      <header className="row wrap">
        <a className="button" href={routeHash({ page: "links" })}>
          <Icon name="back" /> All videos
        </a>
        <h1 className="clip" dir="auto">
          {value.title}
        </h1>
        {isStacked && !isComparing && (
          <VersionSelect versions={numbered(versions)} value={videoId} onChange={openVideoPage} />
        )}
        {isStacked && !isComparing && canEdit && (
          <IconButton icon="trash" label="Remove this version" onClick={() => start("removeVersion")} />
        )}
        <ReviewMarks videoId={videoId} />
        <span className="grow" />
        {isStacked && !isComparing && value.source.kind !== "embed" && button("Compare", "compare")}
        {canAddVersion && button("Add a version", "addVersion")}
        {canEdit &&
          serverSupports(session, "captions") &&
          button(playback?.captions.length ? "Edit captions" : "Add captions", "captions")}
        {serverSupports(session, "viewers") && button("Parts watched", "watched")}
        {button("Export comments", "export")}
      </header>
      {isComparing ? (
        <Compare
          versions={numbered(versions)}
          videoId={videoId}
          startAt={source?.media.currentTime ?? 0}
          load={load}
          loadStreamPlayer={loadStreamPlayer}
          onClose={endTask}
        />
      ) : (
        <Review
          video={facts.media ?? {}}
          playback={playback}
          source={source}
          placeholder={placeholder}
          reviewer={reviewer}
          threads={threads}
          commentId={commentId}
        >
          {" "}
          {source && <TransferStatus video={video} />}
          {canEdit && isStacked && <CopyForwardOffer video={video} versions={versions} />}
        </Review>
      )}
      {task === "watched" && (
        <WatchedDialog videoId={videoId} duration={facts.media?.duration} onClose={endTask} />
      )}
      {task === "captions" && (
        <CaptionsDialog
          videoId={videoId}
          languages={playback?.captions.map(({ language }) => language)}
          onClose={endTask}
        />
      )}
      {task === "export" && threads && (
        <ExportDialog
          video={{ ...video, value: { ...value, title: exportTitle(value.title, number, versions.length) } }}
          threads={threads}
          onClose={endTask}
        />
      )}
      {task === "addVersion" && (
        <AddVersionDialog
          video={video}
          count={versions.length}
          dropped={dropped}
          onAdded={openVideoPage}
          onClose={endTask}
        />
      )}
      {task === "removeVersion" && (
        <RemoveVersionDialog video={video} versions={versions} onClose={endTask} />
      )}
    </DropZone>
  );
}

export function VideoPage({ videoId, commentId }: { videoId: string; commentId?: string }) {
  const teamId = useWorkspace().team.id;
  const video = useVideoInAnyTeam(videoId);
  const otherTeamId = video && video.teamId !== teamId ? video.teamId : undefined;
  useEffect(() => void (otherTeamId && updateSession({ currentTeamId: otherTeamId })), [otherTeamId]);
  const isTrashed = video !== null && isInTrash(video);
  useEffect(() => void (isTrashed && markRead([videoId])), [isTrashed, videoId]);
  if (video === null || otherTeamId) {
    return null;
  }
  return video && !isTrashed ? (
    <OpenVideo key={video.id} video={video} commentId={commentId} />
  ) : (
    <NotListed noun="video" isInTrash={isTrashed} />
  );
}
