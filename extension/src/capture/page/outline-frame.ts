import { idOf, playersIn } from "./elements.ts";

/** A cheap summary of a frame, by which the side panel knows when to search the page again. */
export interface FrameOutline {
  /** Differs for each load of a document. */
  loadedAt: number;
  /** Changes when the frame's address or one of its players does. Empty for an inner frame with no video. */
  signature: string;
  /** The elements that someone is watching. */
  playingIds: string[];
  /** How long the page was kept busy, in milliseconds. */
  cost: number;
}

export function outlineFrame(): FrameOutline {
  const startedAt = performance.now();
  const players = playersIn(document);
  const videos = players.filter((player) => player instanceof HTMLVideoElement);
  const parts = players.map((player) =>
    player instanceof HTMLVideoElement
      ? [idOf(player), player.currentSrc.slice(0, 2000), player.readyState > 0]
      : player.src.split("?")[0],
  );
  return {
    loadedAt: performance.timeOrigin,
    signature:
      window === top || videos.length > 0 ? JSON.stringify([location.href.split("#t=")[0], parts]) : "",
    playingIds: videos.filter(({ paused, muted, controls }) => !paused && (controls || !muted)).map(idOf),
    cost: performance.now() - startedAt,
  };
}
