// The JSON messages of watching together. docs/api.md is the spec.

import type { Invitation } from "../live.ts";
import type { DrawingPatch, Point } from "./drawing-patch.ts";
import type { Playhead } from "./playhead.ts";

export interface Presence {
  isBuffering: boolean;
  /** Looking around alone, instead of following. */
  isAlone: boolean;
}

/** One tab in a session. */
export interface Participant extends Presence {
  /** Stays the same when the tab reconnects. It says nothing about the person. */
  id: string;
  /** Null for a guest who gave none, and among guests where the link has comments off. */
  name: string | null;
  /** Stands in for a guest's name wherever that is null. The same for every viewer, and free again once they leave. */
  guestNumber?: number | undefined;
  isMember: boolean;
}

export interface SessionState {
  /** Rises with each state on one socket. */
  seq: number;
  /** Null once the presenter has dropped out. The playhead is then paused. */
  presenterId: string | null;
  /** A guest gets "elsewhere" while the presenter is on a video that the link does not show. */
  playhead: Playhead | "elsewhere";
  /** Tells members that the link's guests get "elsewhere". Always false for a guest. */
  isHiddenFromGuests: boolean;
}

interface Arrival {
  /** From `newId()`. */
  sessionId: string;
  /** From `newId()`, kept secret and reused on reconnecting. A presenter who dropped out then leads again. */
  tabKey: string;
}

/** A socket sends `start` or `join` once, within 10 seconds. `ping` works before that too. */
export type TogetherRequest =
  /**
   * Starts a session with the sender as presenter, for a link or, with null, for the team alone. If that session
   * or another of that link is on, it joins that one instead, so it is safe to repeat on reconnecting. Members only.
   */
  | ({ type: "start"; linkId: string | null; playhead: Omit<Playhead, "at"> } & Arrival)
  /** `name` is a guest's. A member has their account's. */
  | ({ type: "join"; name?: string | undefined } & Arrival)
  /** Answered at once with `pong`. `sentAt` is any number, and comes back unchanged. */
  | { type: "ping"; sentAt: number }
  /** Sets the playhead. `at` is the sender's estimate of the server time at `position`. Presenter only. */
  | { type: "move"; playhead: Playhead }
  /** In fractions of the picture, or null once it has left the picture. Presenter only. */
  | { type: "pointer"; point: Point | null }
  /**
   * Changes the drawing, which starts empty with each presenter, video and socket. A patch that does not fit is
   * dropped, so send the whole drawing after each stroke. Presenter only.
   */
  | ({ type: "drawing" } & DrawingPatch)
  /** With `name`, a guest also changes theirs. */
  | ({ type: "presence"; name?: string | undefined } & Presence)
  /** Makes another participant the presenter. For the presenter, or a member who can edit. */
  | { type: "handOver"; to: string }
  /** Makes the sender the presenter. For a member who can edit, or anyone while nobody presents. */
  | { type: "takeLead" }
  /** Ends the session for everyone. For a member who can edit. To leave, close the socket. */
  | { type: "end" };

export type Refusal = "notPresenter" | "notAllowed" | "notShown" | "noParticipant";

export type TogetherMessage =
  /**
   * Answers `start` or `join`, and is followed by `participants` and `state`. It comes again if two sessions that
   * were started at once for one link are merged, or if the member's role changes.
   */
  | { type: "welcome"; sessionId: string; linkId: string | null; selfId: string; canManage: boolean }
  | { type: "pong"; sentAt: number; serverTime: number }
  /** The newest state. A slow socket skips those in between. The presenter gets it too. */
  | ({ type: "state" } & SessionState)
  | { type: "participants"; participants: Participant[] }
  /** Not sent to the presenter. */
  | { type: "pointer"; point: Point | null }
  /**
   * Patches what this socket was last sent, starting from an empty drawing, so it always fits. The server also
   * sends the patch that clears it. The presenter's own drawing is not sent back.
   */
  | ({ type: "drawing" } & DrawingPatch)
  /** The request changed nothing, and the socket stays open. */
  | { type: "refused"; request: TogetherRequest["type"]; refusal: Refusal; message: string };

export type { Invitation };

export interface SessionSummary extends Invitation {
  /** Null for the team alone. */
  linkId: string | null;
  /** The video that it is on now. */
  videoId: string;
  /** The video that it was started from. */
  firstVideoId: string;
  participantCount: number;
}

/** On the socket that lists a team's sessions. A page picks those about its own stack, and sends nothing. */
export type SessionsMessage =
  /** Sent on opening, and after each change. */
  | { type: "sessions"; sessions: SessionSummary[] }
  /** Every `LIVE_HEARTBEAT_INTERVAL`. */
  | { type: "heartbeat" };
