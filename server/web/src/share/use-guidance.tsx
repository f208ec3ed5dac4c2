import type { SharedVideo } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import type { Playable } from "@reelpass/ui/player/playable.ts";
import type { ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import type { Review } from "@reelpass/ui/review/review.tsx";
import { type ComponentProps, useEffect, useState } from "react";
import { GuestNameIfMissing } from "./guest-name.tsx";
import { linkedCommentId, setLinkedComment } from "./linked-comment.ts";
import { describeTerms, ReviewIntro, useIntro } from "./review-intro.tsx";
import { useWalk } from "./rounds/use-walk.ts";
import { WalkOffer } from "./rounds/walk-offer.tsx";
import { WalkPanel } from "./rounds/walk-panel.tsx";
import { WalkTally } from "./rounds/walk-summary.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";

interface GuidanceNeeds {
  token: string;
  video: SharedVideo;
  threads: Thread<ShownComment>[] | undefined;
  /** Whether the earlier threads have loaded, and are among `threads`. */
  hasEarlier: boolean;
  media: Playable | undefined;
  canAnswer: boolean;
  /** No walk is offered on a version that has a newer one. */
  isNewest: boolean;
  /** The link has moved on. The walk ends, or taps that were answers would only turn its pages. */
  isReplaced: boolean;
  onFinish(): void;
}

/** Chooses what leads a guest through the page: the introduction, the offer of a walk-through, or the walk itself. */
export function useGuidance(needs: GuidanceNeeds) {
  const { token, video, threads, hasEarlier, media, canAnswer, isNewest, isReplaced, onFinish } = needs;
  const { videoId, earlierStamp, comments, expiresAt } = video;
  const intro = useIntro(token);
  const isNarrow = useIsNarrow();
  const [commentId, setCommentId] = useState(linkedCommentId);
  const walking = useWalk({
    token,
    videoId,
    threads: hasEarlier ? threads : undefined,
    startsClosed: Boolean(commentId),
  });
  const isWalking = walking.walk.isOpen && hasEarlier && !isReplaced;
  useEffect(() => {
    // Or a reload would leave the walk for that comment.
    if (isWalking && commentId) {
      setLinkedComment(undefined);
      setCommentId(undefined);
    }
  }, [isWalking, commentId]);

  const mayGetOffer = Boolean(earlierStamp) && comments !== "off" && !threads;
  const hasOffer = walking.isOffered && isNewest;
  const review: Pick<ComponentProps<typeof Review>, "commentId" | "intro" | "panel"> = {
    commentId,
    intro: hasOffer ? (
      <WalkOffer walking={walking} canAnswer={canAnswer}>
        {describeTerms(expiresAt)}
      </WalkOffer>
    ) : (
      !mayGetOffer && (
        <ReviewIntro
          video={video}
          showsBrand={isNarrow}
          isHidden={intro.isHidden || walking.hasOwn}
          hide={intro.hide}
        />
      )
    ),
    panel: isWalking
      ? (player) => (
          <WalkPanel
            {...{ ...player, walking, media, canAnswer, onFinish }}
            nameField={<GuestNameIfMissing />}
          />
        )
      : undefined,
  };
  return {
    review,
    /** Whether the walk, or its offer, holds the page's primary action. */
    leads: mayGetOffer || hasOffer || isWalking,
    tally: <WalkTally walk={walking.walk} />,
    startWalk: walking.canStart && !isReplaced ? () => walking.start() : undefined,
    /** Given while the walk is open. */
    leaveWalk: isWalking ? () => walking.dispatch({ type: "left" }) : undefined,
    end(): void {
      intro.hide();
      walking.dispatch({ type: "dismissed" });
    },
  };
}
