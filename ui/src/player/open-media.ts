import type { Playback } from "@reelpass/shared/api";
import { traitsOf } from "@reelpass/shared/kinds";
import { canWatch, type LoadStreamPlayer, openVideo } from "./open-video.ts";
import { Pager } from "./pager.ts";
import type { OpenMedia } from "./playable.ts";

/** Whether there is anything to play or to look at yet. */
export const canOpen = (playback: Playback) => Boolean(playback.pages?.length) || canWatch(playback);

/** Whether two players count their positions alike, so that one's means something in the other. */
export const isSameKind = (one: Pick<Playback, "kind">, other: Pick<Playback, "kind">) =>
  traitsOf(one.kind) === traitsOf(other.kind);

/** Opens the player for any kind, at a time or at a page's index. */
export function openMedia(
  playback: Playback,
  startAt: number,
  loadStreamPlayer: LoadStreamPlayer,
): OpenMedia {
  const { kind, pages } = playback;
  if (!pages?.length) {
    return { ...openVideo(playback, startAt, loadStreamPlayer), kind };
  }
  const media = new Pager(pages.length - 1);
  media.currentTime = startAt;
  // Starts to fetch the page while its stage is still loading.
  const element = Object.assign(new Image(), { src: pages[media.currentTime]?.url });
  return { kind, media, element, close() {} };
}
