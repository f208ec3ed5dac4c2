import { markRead } from "@reelpass/client/store/activity.ts";
import { isInTrash, type Video } from "@reelpass/client/store/database.ts";
import { serverSupports, updateSession } from "@reelpass/client/store/session.ts";
import { readStack } from "@reelpass/client/store/stacks.ts";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { Compare } from "../compare/compare.tsx";
import { SmallerCopyNote } from "../offline/smaller-copy-note.tsx";
import { VideoPlaceholder } from "../offline/video-placeholder.tsx";
import { FORGOTTEN, NO_FILTER } from "../review/list/comment-filter.ts";
import { Review } from "../review/review.tsx";
import { useForgottenRequests } from "../rounds/show-forgotten.ts";
import { useRound } from "../rounds/use-round.ts";
import { SharedPicture } from "../together/shared-picture.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { useTeamReviewer } from "../videos/use-team-review.ts";
import { useVideoInAnyTeam } from "../workspace/use-videos.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { NotListed } from "./not-listed.tsx";
import { PrintAsTeamReport } from "./team-report.tsx";
import { MemberBar } from "./together/member-bar.tsx";
import { useTeamSessions } from "./together/use-team-sessions.ts";
import { useCompareLoaders } from "./use-compare-loaders.ts";
import { useJustRead } from "./use-just-read.ts";
import { usePlayback } from "./use-playback.ts";
import { loadStreamPlayer, useTeamPlayback } from "./use-team-playback.ts";
import { openSamePicture, useCarriedMoment } from "./version-switch.ts";
import { comparable, numbered } from "./version-tools.tsx";
import { VideoBar } from "./video-bar.tsx";
import { VideoDialog, type VideoTask } from "./video-dialog.tsx";
import "./video-page.css";

/** Where the page opens: at a comment, or at a time in seconds. */
interface Place {
  commentId?: string;
  at?: number;
}

function OpenVideo({ video, commentId, at }: Place & { video: Video }) {
  const { session, canEdit } = useWorkspace();
  const { id: videoId, teamId, facts } = video;
  const reviewer = useTeamReviewer(video);
  const stackId = stackIdOf(video);
  const stack = useLiveQuery(async () => readStack(teamId, stackId), [teamId, stackId]);
  const versions = stack ?? [video];
  const round = useRound(video, stack);
  const threads = useJustRead(videoId, versions, round.threads);
  const { load, loadMap } = useCompareLoaders();
  const playback = usePlayback(video);
  const carried = useCarriedMoment(videoId);
  const source = useTeamPlayback(video, playback, carried);
  const sessions = useTeamSessions(versions);
  const [dialog, setDialog] = useState<{ task: VideoTask; dropped?: File[] }>();
  const [filter, setFilter] = useState(NO_FILTER);
  // Going to another comment or moment ends a comparison. Coming back from one must not go to the old place again.
  const place = `${commentId} ${at}`;
  const [compared, setCompared] = useState<{ place: string; isOpen: boolean }>();
  if (compared && compared.place !== place) {
    setCompared(undefined);
  }
  const isComparing = compared?.isOpen === true && comparable(video, versions).length > 1;
  const canAddVersion = canEdit && serverSupports(session, "versions");
  const otherVersions = numbered(versions)
    .filter((each) => each.videoId !== videoId)
    .map(({ videoId: id, version }) => ({ version, draftKey: id, open: () => switchVersion(id) }));

  function compare(): void {
    source?.media.pause();
    setCompared({ place, isOpen: true });
  }

  function endComparing(seconds?: number): void {
    if (source && seconds !== undefined) {
      source.media.currentTime = seconds;
    }
    setCompared(compared && { ...compared, isOpen: false });
  }

  useForgottenRequests(videoId, () => {
    setFilter(FORGOTTEN);
    endComparing();
  });

  function switchVersion(id: string): void {
    // A version that has not opened yet passes on the moment that it was given.
    const moment = source
      ? { kind: source.kind, seconds: source.media.currentTime, isPlaying: !source.media.paused }
      : carried;
    void openSamePicture(videoId, moment, id);
  }

  return (
    <DropZone
      className="video-screen fills-visible-area"
      onFiles={canAddVersion ? (dropped) => setDialog({ task: "addVersion", dropped }) : undefined}
    >
      <VideoBar
        video={video}
        versions={versions}
        isComparing={isComparing}
        hasSessions={sessions.length > 0}
        onCompare={compare}
        onVersion={switchVersion}
        onTask={(task) => setDialog({ task })}
      />
      <MemberBar
        sessions={sessions}
        player={
          isComparing
            ? undefined
            : { ...facts.media, videoId, kind: facts.media?.mediaKind, media: source?.media }
        }
        closeDetour={isComparing ? endComparing : undefined}
      />
      {isComparing ? (
        <Compare
          kind={facts.media?.mediaKind}
          versions={comparable(video, versions)}
          videoId={videoId}
          startAt={source?.media.currentTime ?? 0}
          load={load}
          loadMap={serverSupports(session, "earlierComments") ? loadMap : undefined}
          commenting={{ reviewer, threads }}
          loadStreamPlayer={loadStreamPlayer}
          onClose={endComparing}
        />
      ) : (
        <SharedPicture videoId={videoId}>
          <Review
            kind={facts.media?.mediaKind}
            video={playback?.media ?? facts.media ?? {}}
            playback={playback}
            source={source}
            placeholder={<VideoPlaceholder video={video} versions={versions} onVersion={switchVersion} />}
            reviewer={reviewer}
            threads={threads}
            changes={round.changes}
            filter={filter}
            onFilter={setFilter}
            stillName={video.value.title}
            commentId={compared ? undefined : commentId}
            startAt={compared ? undefined : at}
            otherVersions={otherVersions}
            intro={
              source && (
                <>
                  <TransferStatus video={video} />
                  <SmallerCopyNote source={source} playback={playback} />
                </>
              )
            }
          />
        </SharedPicture>
      )}
      {threads && dialog?.task !== "report" && (
        <PrintAsTeamReport {...{ video, versions, threads, filter }} />
      )}
      {dialog && (
        <VideoDialog
          {...dialog}
          sessions={sessions}
          video={video}
          versions={versions}
          playback={playback}
          threads={threads}
          filter={filter}
          onClose={() => setDialog(undefined)}
        />
      )}
    </DropZone>
  );
}

export function VideoPage({ videoId, ...place }: Place & { videoId: string }) {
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
    <OpenVideo key={video.id} video={video} {...place} />
  ) : (
    <NotListed noun="video" isInTrash={isTrashed} />
  );
}
