// The socket that pushes changes to a share page. The server sends JSON, and the page sends nothing.
import type { SharedVideo, ShownVideo } from "./api.ts";
import type { CommentChanges } from "./comments.ts";
import { SECOND } from "./time.ts";
import type { VideoChanges } from "./video-changes.ts";

/** Below the API prefix. */
export const LIVE_PATH = "/grant/live";
export const LIVE_HEARTBEAT_INTERVAL = 10 * SECOND;

/** Tells a share page that its link has a session of watching together on. */
export interface Invitation {
  sessionId: string;
  /** Null while nobody presents, or if the presenter's name is not shown. */
  presenterName: string | null;
}

export type LiveMessage =
  | { type: "video"; video: SharedVideo }
  | ({ type: "comments" } & CommentChanges)
  /** For a link to a collection. */
  | { type: "videos"; videos: ShownVideo[] }
  /** Replaces every `videos` after the first, on a socket that was opened with `videoChanges=true`. */
  | ({ type: "videoChanges" } & VideoChanges)
  /** The earlier threads or the map have changed, so the page asks again. Only on a socket opened with `earlier=true`. */
  | { type: "earlier" }
  /**
   * The link's session of watching together, or null if none is on. Sent on opening and after each change, and only
   * on a socket opened with `together=true`.
   */
  | { type: "together"; invitation: Invitation | null }
  /** The link no longer shows the video that the socket was opened for. */
  | { type: "notShown" }
  | { type: "heartbeat" };
