// What the screens see of a session. `openSession` makes one.

import type { Stroke } from "@reelpass/shared/comments";
import type { Point } from "@reelpass/shared/together/drawing-patch";
import type { Clock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";
import type { SessionView } from "./session-view.ts";
import type { Store } from "./store.ts";

export interface SessionOptions {
  /** The socket's whole address. `http` becomes `ws`. */
  url: string;
  /** The grant's or the device's token. Read at each connection, so a renewed one is used. */
  token(): string | Promise<string>;
  entry:
    | { type: "start"; linkId: string | null; videoId: string }
    /** `name` is a guest's. */
    | { type: "join"; sessionId: string; name?: string };
}

export interface AttachedPlayer {
  videoId: string;
  media: Playable;
  clock: Clock;
}

/** What the presenter lays over the picture. Empty for the presenter. */
export interface Marks {
  pointer: Point | null;
  strokes: Stroke[];
}

/** One tab's part in a session. Outlives a change of video. Its functions need no `this`. */
export interface Session extends Store<SessionView> {
  /** A store of its own, as it changes 30 times a second. */
  marks: Store<Marks>;
  /** Presents from a player, or keeps it in step if it has the presenter's video. Returns a function that detaches it. */
  attach(player: AttachedPlayer): () => void;
  /** Where the presenter is now, in seconds or as a page's index. A player that is opened there need not seek. */
  position(): number;
  /** Stops following. A follower's own play, pause, seek, step or change of speed does the same. */
  lookAround(): void;
  /** Follows again. Call it inside a click, which also answers `needsClick`. */
  comeBack(): void;
  /** Says whether a comment is being written or drawn. A follower's picture stays put meanwhile, and then follows again. */
  setCommenting(isCommenting: boolean): void;
  /** Changes a guest's name. */
  rename(name: string): void;
  handOver(participantId: string): void;
  takeOver(): void;
  /** Call these as often as you like: they are throttled, and sent only while presenting. */
  sendPointer(point: Point | null): void;
  sendDrawing(strokes: readonly Stroke[]): void;
  leave(): void;
  /** Ends the session for everyone. */
  end(): void;
}
