// The socket on which a share page hears of changes. The server sends JSON, and the page sends nothing.
import type { SharedVideo } from "./api.ts";
import type { CommentChanges } from "./comments.ts";
import { SECOND } from "./time.ts";

/** Below the API prefix. */
export const LIVE_PATH = "/grant/live";
export const LIVE_HEARTBEAT_INTERVAL = 10 * SECOND;

export type LiveMessage =
  { type: "video"; video: SharedVideo } | ({ type: "comments" } & CommentChanges) | { type: "heartbeat" };
