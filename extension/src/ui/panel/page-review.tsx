import type { Video } from "@reelpass/client/store/database.ts";
import { enqueuePost } from "@reelpass/client/store/edit-comments.ts";
import { serverNow, serverSupports } from "@reelpass/client/store/session.ts";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { EmptyState } from "@reelpass/ui/kit/empty-state.tsx";
import { useJustRead } from "@reelpass/ui/library/use-just-read.ts";
import type { Reviewer } from "@reelpass/ui/review/context/review-context.ts";
import { NO_FILTER } from "@reelpass/ui/review/list/comment-filter.ts";
import { Review } from "@reelpass/ui/review/review.tsx";
import { useRound } from "@reelpass/ui/rounds/use-round.ts";
import { TransferStatus } from "@reelpass/ui/videos/transfer-status.tsx";
import { useTeamReviewer } from "@reelpass/ui/videos/use-team-review.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { FoundVideo } from "../../capture/find-videos.ts";
import { DRM_REASON } from "../../sources/playlist.ts";
import { CutNotice } from "./cut-notice.tsx";
import { type CutMatch, canBeCopied } from "./match-cut.ts";
import { NoPlayer } from "./no-player.tsx";
import { PAGE_STAGE } from "./page-stage.tsx";
import { SaveDialog } from "./save-dialog.tsx";
import { TrashNotice } from "./trash-notice.tsx";
import { useCutMatch } from "./use-cut-match.ts";
import { usePagePlayer } from "./use-page-player.ts";
import { VideoHeading } from "./video-heading.tsx";

interface PageReviewProps {
  found: FoundVideo;
  /** Identifies this video in this load of its page. */
  playbackId: string;
  /** Whether it is the page's only video. */
  isAlone: boolean;
  /** Replaces the title, where the page has other videos. */
  chooser: ReactNode;
  /** Lets the user say which stream the player shows, where that is not known. */
  streamPicker: ReactNode;
  onPlayerLost(): void;
}

interface MatchedReviewProps extends Pick<PageReviewProps, "found" | "onPlayerLost"> {
  match: CutMatch;
  versions: Video[];
  onSaved(videoId: string): void;
  onPickStream?(): void;
}

/** Stands for a video that the team does not have, so that the composer stays mounted while it is saved. */
function unsavedVideo(teamId: string, title: string): Video {
  const value = { title, createdAt: 0, source: { kind: "upload" as const } };
  return { teamId, id: "", value, facts: {}, waiting: [], edits: [], revision: 0, problem: null };
}

function MatchedReview({ found, match, versions, onSaved, onPickStream, onPlayerLost }: MatchedReviewProps) {
  const { session, team, canEdit } = useWorkspace();
  const video = match.video ?? unsavedVideo(team.id, found.title);
  const source = usePagePlayer(found, onPlayerLost);
  const [filter, setFilter] = useState(NO_FILTER);
  /** Set while the dialog is open. `answer` gets the saved video's id, or nothing for a refusal. */
  const [asking, setAsking] = useState<{ answer?(videoId?: string): void }>();
  const needsCopy = match.kind === "new" || match.kind === "changed";
  // Someone else may save the video while the dialog asks. The comment then goes to that copy.
  useEffect(() => {
    if (asking?.answer && !needsCopy) {
      asking.answer(video.id);
      setAsking(undefined);
    }
  }, [asking, needsCopy, video.id]);
  const listed = useJustRead(video.id, versions, useRound(video, versions).threads);
  // Until the cuts are matched, a drawing would lie on whatever is at its time now.
  const threads = useMemo(
    () => (needsCopy ? listed?.map((thread) => ({ ...thread, drawing: null })) : listed),
    [listed, needsCopy],
  );

  const teamReviewer = useTeamReviewer(video);
  const reviewer = useMemo((): Reviewer => {
    const saveAndPost: Reviewer["post"] = async ({ files, ...comment }) => {
      if (comment.parentId) {
        return teamReviewer.post?.({ files, ...comment });
      }
      if (!canEdit) {
        throw new Error("Viewers can comment on this cut once a member has added it.");
      }
      const id = await new Promise<string | undefined>((answer) => setAsking({ answer }));
      if (!id) {
        throw new Error("Not sent, because the video was not saved.");
      }
      const change = { type: "post", comment, at: await serverNow() } as const;
      return enqueuePost({ teamId: team.id, id }, comment.id, change, files);
    };
    return {
      ...teamReviewer,
      // Named after the page's video, so that a draft stays through its being saved.
      draftKey: `page-${team.id}-${found.sourceKey}`,
      ...(needsCopy && { post: saveAndPost, place: undefined }),
    };
  }, [teamReviewer, needsCopy, canEdit, team.id, found.sourceKey]);

  const { frameRate, startTimecode, duration, width, height } = (!needsCopy && video.facts.media) || {};
  const version = versions.length;
  const mayBeNewCut = match.kind === "changed" || match.kind === "alike";
  const canAddVersion = mayBeNewCut && canEdit && serverSupports(session, "versions");
  const fresh =
    found.source?.kind === "address" || found.source?.kind === "element" ? found.source : undefined;
  return (
    <>
      <div className="panel-notes stack tight">
        <CutNotice
          {...{ match, version, onPickStream }}
          onAddVersion={canAddVersion ? () => setAsking({}) : undefined}
        />
        {!needsCopy && <TransferStatus video={video} freshSource={fresh} />}
      </div>
      <Review
        stage={PAGE_STAGE}
        video={{ frameRate, startTimecode, width, height, duration: duration ?? found.duration ?? undefined }}
        playback={undefined}
        source={source}
        placeholder={<NoPlayer found={found} />}
        reviewer={reviewer}
        threads={threads}
        filter={filter}
        onFilter={setFilter}
      />
      {asking && (
        <SaveDialog
          found={found}
          next={canAddVersion ? { after: versions.at(-1) ?? video, version: version + 1 } : undefined}
          isSending={asking.answer !== undefined}
          onSaved={(videoId) => {
            onSaved(videoId);
            asking.answer?.(videoId);
          }}
          onClose={() => {
            asking.answer?.();
            setAsking(undefined);
          }}
        />
      )}
    </>
  );
}

function whyNotSaved(found: FoundVideo, canEdit: boolean): string | undefined {
  if (!canEdit) {
    return "You can comment on it once a member has saved it. Viewers cannot add videos.";
  }
  if (!found.source) {
    return DRM_REASON;
  }
  return canBeCopied(found)
    ? undefined
    : "This player shows no file to copy. Click the Reelpass button to record it, then comment in the library.";
}

/** The comments on one of the page's videos, with the library's own list and composer. */
export function PageReview(props: PageReviewProps) {
  const { found, playbackId, isAlone, chooser, streamPicker, onPlayerLost } = props;
  const { canEdit } = useWorkspace();
  const [savedId, setSavedId] = useState<string>();
  const [isPicking, setIsPicking] = useState(false);
  const known = useCutMatch(found, playbackId, isAlone, savedId);
  if (!known) {
    return <progress className="panel-wait" aria-label="Looking for its comments" />;
  }
  const reason = known.match.kind === "new" && whyNotSaved(found, canEdit);
  return (
    <>
      <VideoHeading {...known} found={found} chooser={chooser} />
      {known.match.kind === "new" && <TrashNotice sourceKey={found.sourceKey} />}
      {streamPicker && (isPicking || (reason && canEdit)) ? (
        <>
          {streamPicker}
          {isPicking && (
            <Button className="quiet" onClick={() => setIsPicking(false)}>
              Back to the comments
            </Button>
          )}
        </>
      ) : reason ? (
        <EmptyState icon="comment" title="The team does not have this video" hint={reason} />
      ) : (
        <MatchedReview
          {...known}
          found={found}
          onSaved={setSavedId}
          onPickStream={streamPicker ? () => setIsPicking(true) : undefined}
          onPlayerLost={onPlayerLost}
        />
      )}
    </>
  );
}
