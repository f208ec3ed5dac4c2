import type { MediaState, Playback } from "@reelpass/shared/api";

/** What a player is offered. The library adds to the server's sources where a video is kept offline. */
export interface Sources extends Playback {
  /** A lesser file on this device. Plays when the other sources fail, and is replaced only when that is invisible. */
  spareUrl?: string;
  /** Sources that are no longer chosen but still work. One that is playing is replaced only when that is invisible. */
  outgoingUrls?: string[];
  /** A kept copy's own length and frame rate, where the server no longer has them, as after a restore. */
  media?: Partial<MediaState>;
}

/** Lists the addresses of the stream and the whole files. */
export function urlsOf({ streamUrl, files }: Playback): string[] {
  return [...(streamUrl ? [streamUrl] : []), ...files.map(({ url }) => url)];
}
