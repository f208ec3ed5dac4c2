import { formatDuration } from "@reelpass/shared/format";
import { useMemo } from "react";
import { createClock } from "../player/clock.ts";
import { createTransport, type Transport } from "../player/transport.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { ReviewDrawings } from "../review/composer/review-drawings.tsx";
import { useComposer } from "../review/composer/use-composer.ts";
import type { SideIndex } from "./pair.ts";
import { aspectOf } from "./pictures.tsx";
import { sideView } from "./side-view.ts";
import { type Commenting, useCommentBox } from "./use-comment-box.tsx";
import type { OpenPair } from "./use-pair.ts";

interface CommentingNeeds extends OpenPair {
  commenting: Commenting | undefined;
  /** The page's version, which takes the comments. */
  target: { videoId: string; version: number };
  isGuest: boolean | undefined;
  isTimecode: boolean;
  pairTransport: Transport;
  onDraw(): void;
}

/** Gives the comment box for the page's version, and the drawing layer for its side. Drafts are the page's own. */
export function useCommenting(needs: CommentingNeeds) {
  const { sides, pair, commenting, target, isGuest, isTimecode, pairTransport, onDraw } = needs;
  const side: SideIndex = sides[1].videoId === target.videoId ? 1 : 0;
  const { video, videoId } = sides[side];
  const frameClock = useMemo(() => createClock(video), [video]);
  const media = useMemo(
    () => sideView(pair, side, frameClock, video.duration ?? Number.NaN),
    [pair, side, frameClock, video],
  );
  const transport = useMemo(
    () => createTransport(media, frameClock, pairTransport.pause),
    [media, frameClock, pairTransport],
  );
  const clock = useMemo(
    () => (isTimecode ? frameClock : { ...frameClock, label: formatDuration }),
    [frameClock, isTimecode],
  );
  const composer = useComposer(commenting?.reviewer?.draftKey ?? "", media, frameClock, video.duration);
  const isBlank = useMediaValue(pair, () => side !== pair.lead && pair.stretch.rate === 0);
  const { box, layer } = useCommentBox({
    ...{ commenting, composer, media, transport, clock, isGuest, onDraw },
    ...{ version: target.version, isShown: videoId === target.videoId, canDraw: !isBlank },
  });
  const drawings = layer && <ReviewDrawings {...layer} aspect={aspectOf(sides[side])} />;
  return { box, overlayOf: (index: SideIndex) => index === side && drawings };
}
