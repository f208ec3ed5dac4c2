import type { SharedVideo } from "@reelpass/shared/api";
import type { NewComment } from "@reelpass/shared/comments";
import type { BodyAt, KnownPath } from "@reelpass/shared/routes/calls";
import type { Method } from "@reelpass/shared/routes/route-spec";
import type { Reviewer } from "@reelpass/ui/review/review-context.ts";
import { useMemo } from "react";
import type { ForwardedRequest } from "../server-url.ts";
import type { AskAsGuest } from "./guest.ts";
import { requireGuestName } from "./guest-name.tsx";
import { pageWords } from "./messages/page-words.ts";
import type { useLiveReview } from "./use-live-review.ts";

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
  ask: AskAsGuest;
  /** The version that has replaced this one, which then takes no more comments. */
  replacedBy: number | undefined;
  askForName(): void;
}

/** What a guest can do with comments on the video on show. */
export function useReviewer({
  video,
  token,
  ask,
  catchUp,
  untilShown,
  replacedBy,
  askForName,
}: ReviewerNeeds): Reviewer {
  const { videoId, comments } = video;
  const draftKey = draftKeyOf(token, video);
  const namesVideo = video.showsAllVersions || video.collectionTitle !== null;
  return useMemo((): Reviewer => {
    async function write<M extends Method, Path extends string>(
      method: M,
      path: KnownPath<M, Path, "/grant/comments">,
      body?: BodyAt<M, `/grant/comments${Path}`>,
    ): Promise<void> {
      if (replacedBy) {
        throw new Error(pageWords.errors.replaced(replacedBy));
      }
      await (ask as ForwardedRequest)(method, `/comments${path}`, body).then(catchUp);
    }
    function post(comment: NewComment & { id: string }): Promise<unknown> {
      const sending = write("POST", "", { ...comment, authorName: requireGuestName(askForName) });
      return untilShown?.(comment, sending) ?? sending;
    }
    return {
      draftKey,
      post: comments === "on" ? post : undefined,
      edit: ({ id }, edit) => write("PATCH", `/${id}`, edit as { text: string }),
      remove: ({ id }) => write("DELETE", `/${id}`),
      linkTo: (seconds) =>
        `${location.origin}${location.pathname}?${namesVideo ? `v=${videoId}&` : ""}t=${Number(seconds.toFixed(3))}`,
    };
  }, [ask, catchUp, untilShown, draftKey, comments, replacedBy, namesVideo, videoId, askForName]);
}
