import { SECOND } from "../time.ts";

/** Where the presenter is. */
export interface Playhead {
  /** The version, or the video in a collection. */
  videoId: string;
  /** Seconds into the video at the time `at`. 0 where nothing plays. */
  position: number;
  /** In a document, from 1. */
  page?: number | undefined;
  isPlaying: boolean;
  /** The presenter is buffering or seeking while playing, so everyone holds at `position`. */
  isWaiting?: boolean | undefined;
  rate: number;
  /** In milliseconds, on the clock that this socket's `pong` reads. Another socket may have another clock. */
  at: number;
}

/** Returns the position in seconds at a server time. The server knows no duration, so the caller gives it. */
export function positionAt(playhead: Playhead, serverTime: number, duration = Infinity): number {
  const { position, isPlaying, isWaiting, rate, at } = playhead;
  const played = isPlaying && !isWaiting ? ((serverTime - at) / SECOND) * rate : 0;
  return Math.min(Math.max(position + played, 0), duration);
}
