import type { SharedVideo } from "@reelpass/shared/api";
import { traitsOf } from "@reelpass/shared/kinds";
import type { Reviewer, ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import { useEffect, useMemo } from "react";
import { onThisHost } from "../server-url.ts";
import { requireGuestName } from "./guest-name.tsx";
import { pageWords } from "./messages/page-words.ts";
import { type Change, tickIdOf } from "./outbox/outbox-entries.ts";
import { keyOf } from "./rounds/walk.ts";
import { storeAccepted } from "./rounds/walk-storage.ts";
import type { useLiveReview } from "./use-live-review.ts";
import { outboxOf } from "./use-outbox.ts";

/** Returns the key for drafts. Where a link shows one version at a time, a draft carries over to the next. */
export function draftKeyOf(
  token: string,
  { showsAllVersions, collectionTitle, videoId, stackId }: SharedVideo,
): string {
  if (showsAllVersions) {
    return `${token}/${videoId}`;
  }
  return collectionTitle === null ? token : `${token}/${stackId}`;
}

async function loadStill({ earlier }: ShownComment): Promise<string> {
  if (!earlier?.stillUrl) {
    throw new Error("The thread has no still");
  }
  return onThisHost(earlier.stillUrl);
}

interface ReviewerNeeds extends Pick<ReturnType<typeof useLiveReview>, "catchUp" | "untilShown"> {
  video: SharedVideo;
  token: string;
  /** The version that has replaced this one, which then takes no more comments. */
  replacedBy: number | undefined;
  askForName(): void;
}

/** What a guest can do with comments on the video on show. Every change goes through the link's outbox. */
export function useReviewer({
  video,
  token,
  catchUp,
  untilShown,
  replacedBy,
  askForName,
}: ReviewerNeeds): Reviewer {
  const { videoId, stackId, kind, comments } = video;
  const outbox = outboxOf(token);
  useEffect(() => outbox.onSent(catchUp), [outbox, catchUp]);
  const draftKey = draftKeyOf(token, video);
  const namesVideo = video.showsAllVersions || video.collectionTitle !== null;
  return useMemo((): Reviewer => {
    function requireCurrent(): void {
      if (replacedBy) {
        throw new Error(pageWords.errors.replaced(replacedBy));
      }
    }
    async function submit(id: string, change: Change, files?: File[]): Promise<void> {
      requireCurrent();
      await outbox.submit({ id, videoId, stackId, change }, files);
    }
    const edit: Reviewer["edit"] = async (comment, { text = comment.text, resolved }) => {
      const { id } = comment;
      if (resolved === undefined) {
        return submit(id, { type: "edit", text });
      }
      requireCurrent();
      storeAccepted(token, keyOf(comment), resolved);
      outbox.append({ id: tickIdOf(id), videoId, stackId, change: { type: "tick", threadId: id, resolved } });
    };
    const post: Reviewer["post"] = ({ files = [], ...written }) => {
      const comment = { ...written, authorName: requireGuestName(askForName) };
      const sending = submit(
        comment.id,
        { type: "post", comment, fileNames: files.map(({ name }) => name) },
        files,
      );
      return untilShown?.(comment, sending) ?? sending;
    };
    return {
      draftKey,
      post: comments === "on" ? post : undefined,
      edit,
      remove: ({ id }) => submit(id, { type: "delete" }),
      canPostGeneral: true,
      canAttach: true,
      canTickOwn: true,
      loadStill,
      linkTo({ id, timestampSeconds }) {
        const place = traitsOf(kind).hasTime ? `t=${Number(timestampSeconds.toFixed(3))}` : `c=${id}`;
        return `${location.origin}${location.pathname}?${namesVideo ? `v=${videoId}&` : ""}${place}`;
      },
    };
  }, [
    outbox,
    token,
    stackId,
    kind,
    untilShown,
    draftKey,
    comments,
    replacedBy,
    namesVideo,
    videoId,
    askForName,
  ]);
}
