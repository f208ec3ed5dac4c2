import { isAtLeast } from "@reelpass/shared/roles";
import { toThreads } from "@reelpass/shared/threads";
import { Icon } from "@reelpass/ui/icon.tsx";
import { Review } from "@reelpass/ui/review/review.tsx";
import type { Reviewer } from "@reelpass/ui/review/review-context.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useMemo, useState } from "react";
import { enqueueComment, readComments } from "../../store/comments.ts";
import { db, isListed, type Video } from "../../store/database.ts";
import { serverSupports } from "../../store/session.ts";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { useWorkspace } from "../workspace.ts";
import { CaptionsDialog } from "./captions-dialog.tsx";
import { ExportDialog } from "./export-dialog.tsx";
import { usePlayback } from "./use-playback.ts";
import { useTeamPlayback } from "./use-team-playback.ts";

/** Clears the video's unread marks while someone is looking, and gives the ids that had one. */
function useJustRead(videoId: string): ReadonlySet<string> {
  const unreadIds = useLiveQuery(() => db.unread.where({ videoId }).primaryKeys(), [videoId]);
  const [justRead, setJustRead] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    function markRead(): void {
      if (unreadIds?.length && !document.hidden) {
        setJustRead((before) => new Set([...before, ...unreadIds]));
        void db.unread.bulkDelete(unreadIds);
      }
    }
    markRead();
    document.addEventListener("visibilitychange", markRead);
    return () => document.removeEventListener("visibilitychange", markRead);
  }, [unreadIds]);
  return justRead;
}

function useThreads({ id: videoId, teamId }: Video) {
  const { session } = useWorkspace();
  const justRead = useJustRead(videoId);
  return useLiveQuery(async () => {
    const comments = await readComments(videoId, session);
    const linkIds = [...new Set(comments.flatMap(({ linkId }) => linkId ?? []))];
    const links = new Map(
      (await db.links.bulkGet(linkIds.map((id) => [teamId, id]))).map((link) => [link?.id, link?.value]),
    );
    return toThreads(
      comments.map((comment) => {
        const link = links.get(comment.linkId ?? "");
        const origin = comment.linkId
          ? `Through ${link ? link.label || `link ${link.token.slice(0, 6)}` : "a deleted link"}`
          : "Team only";
        const audience = comment.shownToAll
          ? "Shown to all guests"
          : (comment.linkId || !comment.parentId) && origin;
        const notes = [justRead.has(comment.id) && "New", comment.isWaiting && "Not sent yet", audience];
        return {
          ...comment,
          isMine: comment.authorId === session.user.id,
          notes: notes.filter((note) => typeof note === "string"),
        };
      }),
    );
  }, [videoId, teamId, session.user.id, justRead]);
}

function OpenVideo({ video }: { video: Video }) {
  const { team, session, canEdit } = useWorkspace();
  const { id: videoId, teamId, value, facts } = video;
  const threads = useThreads(video);
  const playback = usePlayback(video);
  const source = useTeamPlayback(video, playback);
  const [isExporting, setIsExporting] = useState(false);
  const [isEditingCaptions, setIsEditingCaptions] = useState(false);
  const { clockOffset } = session;
  const canDeleteAny = isAtLeast(team.role, "admin");
  const canDeleteAllByGuest = canDeleteAny && serverSupports(session, "deleteAllByGuest");
  const reviewer = useMemo(
    (): Reviewer => ({
      draftKey: videoId,
      post: (comment) =>
        enqueueComment(teamId, videoId, comment.id, { type: "post", comment, at: Date.now() + clockOffset }),
      edit: ({ id }, edit) =>
        enqueueComment(teamId, videoId, id, { type: "edit", edit, at: Date.now() + clockOffset }),
      remove: ({ id }) => enqueueComment(teamId, videoId, id, { type: "delete" }),
      removeAllByGuest: canDeleteAllByGuest
        ? ({ id }) => enqueueComment(teamId, videoId, id, { type: "deleteAllByGuest" })
        : undefined,
      canModerate: canEdit,
      canDeleteAny,
    }),
    [teamId, videoId, clockOffset, canEdit, canDeleteAny, canDeleteAllByGuest],
  );

  const placeholder = (
    <div className="stack">
      <TransferStatus video={video} />
      {team.connection === "online" ? (
        facts.media?.status === "ready" && <progress aria-label="Opening the video" />
      ) : (
        <p>
          The video plays when you're back online. Its comments are here, and what you write is sent then.
        </p>
      )}
    </div>
  );
  return (
    <main className="video-page">
      <header className="row wrap">
        <a className="button" href="#links">
          <Icon name="back" /> All videos
        </a>
        <h1 className="clip" dir="auto">
          {value.title}
        </h1>
        <ReviewMarks videoId={videoId} />
        <span className="grow" />
        {canEdit && serverSupports(session, "captions") && (
          <button type="button" onClick={() => setIsEditingCaptions(true)}>
            {playback?.captions.length ? "Edit captions" : "Add captions"}
          </button>
        )}
        <button type="button" onClick={() => setIsExporting(true)}>
          Export comments
        </button>
      </header>
      <Review
        video={facts.media ?? {}}
        playback={playback}
        source={source}
        placeholder={placeholder}
        reviewer={reviewer}
        threads={threads}
      />
      {isEditingCaptions && (
        <CaptionsDialog
          videoId={videoId}
          languages={playback?.captions.map(({ language }) => language)}
          onClose={() => setIsEditingCaptions(false)}
        />
      )}
      {isExporting && threads && (
        <ExportDialog video={video} threads={threads} onClose={() => setIsExporting(false)} />
      )}
    </main>
  );
}

export function VideoPage({ videoId }: { videoId: string }) {
  const teamId = useWorkspace().team.id;
  const video = useLiveQuery(() => db.videos.get([teamId, videoId]), [teamId, videoId], null);
  if (video === null) {
    return null;
  }
  return isListed(video) ? (
    <OpenVideo key={video.id} video={video} />
  ) : (
    <main className="page">
      <p className="card">
        This video is not in this team's list. <a href="#links">See all videos</a>
      </p>
    </main>
  );
}
