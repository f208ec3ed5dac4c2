import type { SharedVideo } from "@reelpass/shared/api";
import type { Reviewer } from "@reelpass/ui/review/context/review-context.ts";
import { useEffect, useMemo } from "react";
import { requireGuestName } from "./guest-name.tsx";
import { pageWords } from "./messages/page-words.ts";
import type { Change } from "./outbox/outbox-entries.ts";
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
  const { videoId, stackId, comments } = video;
  const outbox = outboxOf(token);
  useEffect(() => catchUp && outbox.onSent(catchUp), [outbox, catchUp]);
  const draftKey = draftKeyOf(token, video);
  const namesVideo = video.showsAllVersions || video.collectionTitle !== null;
  return useMemo((): Reviewer => {
    async function submit(id: string, change: Change, files?: File[]): Promise<void> {
      if (replacedBy) {
        throw new Error(pageWords.errors.replaced(replacedBy));
      }
      await outbox.submit({ id, videoId, stackId, change }, files);
    }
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
      edit: ({ id, text }, edit) => submit(id, { type: "edit", text: edit.text ?? text }),
      remove: ({ id }) => submit(id, { type: "delete" }),
      canPostGeneral: true,
      canAttach: true,
      linkTo: (seconds) =>
        `${location.origin}${location.pathname}?${namesVideo ? `v=${videoId}&` : ""}t=${Number(seconds.toFixed(3))}`,
    };
  }, [outbox, stackId, untilShown, draftKey, comments, replacedBy, namesVideo, videoId, askForName]);
}
