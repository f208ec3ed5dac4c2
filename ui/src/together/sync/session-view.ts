import type { Participant, TogetherMessage } from "@reelpass/shared/together/messages";

/** `commenting` is like `alone`, but ends by itself once the comment is sent or dropped. */
export type Mode = "presenting" | "following" | "commenting" | "alone";

export interface Ending {
  /** `replaced`: this tab has connected again elsewhere. `failed`: the server refused one of our messages. */
  cause: "left" | "ended" | "accessEnded" | "notAllowed" | "full" | "replaced" | "failed";
  /** The server's sentence, in English. May be empty. */
  reason: string;
}

type Message<Type> = Extract<TogetherMessage, { type: Type }>;

/** What the screens show. A movement of the playhead does not change it. */
export interface SessionView {
  connection: "connecting" | "open" | "reconnecting" | "ended";
  ending: Ending | null;
  /** Null until the server has answered. */
  sessionId: string | null;
  selfId: string | null;
  linkId: string | null;
  /** Whether this tab may take over, hand over and end the session. */
  canManage: boolean;
  participants: Participant[];
  /** Null while nobody presents. */
  presenterId: string | null;
  /** The presenter's video. Null until it is known, and while `isElsewhere`. */
  videoId: string | null;
  /** The presenter is on a video that this guest's link does not show. */
  isElsewhere: boolean;
  /** Tells a member that the link's guests cannot see the presenter's video. */
  isHiddenFromGuests: boolean;
  mode: Mode;
  /** The browser refuses to play without a click. */
  needsClick: boolean;
  /** The last hand-over, take-over or end that the server refused. A new object each time. */
  refusal: Message<"refused"> | null;
}

export type ViewEvent =
  | Message<"welcome" | "state" | "participants" | "refused">
  | { type: "disconnected" | "cameBack" | "commentEnded" }
  | { type: "wentAlone"; isCommenting: boolean }
  /** `hasJustPaused` says that the pause which made this viewer `alone` belongs to the comment. */
  | { type: "commentBegan"; hasJustPaused: boolean }
  | { type: "autoplay"; isRefused: boolean }
  | { type: "ended"; ending: Ending };

export const FIRST_VIEW: SessionView = {
  connection: "connecting",
  ending: null,
  sessionId: null,
  selfId: null,
  linkId: null,
  canManage: false,
  participants: [],
  presenterId: null,
  videoId: null,
  isElsewhere: false,
  isHiddenFromGuests: false,
  mode: "following",
  needsClick: false,
  refusal: null,
};

function changesOf(view: SessionView, event: ViewEvent): Partial<SessionView> {
  const { mode } = view;
  switch (event.type) {
    case "welcome": {
      const { sessionId, selfId, linkId, canManage } = event;
      return { sessionId, selfId, linkId, canManage };
    }
    case "state": {
      const { presenterId, playhead, isHiddenFromGuests } = event;
      const isElsewhere = playhead === "elsewhere";
      const asViewer = mode === "presenting" ? "following" : mode;
      return {
        ...{ connection: "open", presenterId, isElsewhere, isHiddenFromGuests },
        videoId: isElsewhere ? null : playhead.videoId,
        mode: presenterId === view.selfId ? "presenting" : asViewer,
      };
    }
    case "participants":
      return { participants: event.participants };
    case "refused":
      // A move that crosses a hand-over is refused too, which is nobody's mistake.
      return ["handOver", "takeLead", "end"].includes(event.request) ? { refusal: event } : {};
    case "disconnected":
      return view.connection === "open" ? { connection: "reconnecting" } : {};
    case "wentAlone":
      return mode === "presenting" || mode === "alone"
        ? {}
        : { mode: event.isCommenting ? "commenting" : "alone" };
    case "cameBack":
      return mode === "presenting" ? {} : { mode: "following", needsClick: false };
    case "commentBegan":
      return mode === "following" || (mode === "alone" && event.hasJustPaused) ? { mode: "commenting" } : {};
    case "commentEnded":
      return mode === "commenting" ? { mode: "following" } : {};
    case "autoplay":
      return { needsClick: event.isRefused };
    case "ended":
      return { connection: "ended", ending: event.ending, needsClick: false };
  }
}

/** Returns the same object if nothing has changed. */
export function reduceView(view: SessionView, event: ViewEvent): SessionView {
  const next = { ...view, ...changesOf(view, event) };
  next.needsClick &&= next.mode === "following";
  const isSame = (Object.keys(view) as (keyof SessionView)[]).every((key) => view[key] === next[key]);
  return view.ending || isSame ? view : next;
}
