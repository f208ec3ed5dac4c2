import { newId } from "@reelpass/shared/ids";
import { SECOND } from "@reelpass/shared/time";
import { patchDrawing } from "@reelpass/shared/together/drawing-patch";
import type { Presence, TogetherMessage, TogetherRequest } from "@reelpass/shared/together/messages";
import type { Connection } from "./connection.ts";
import { type Course, pausedOn, positionOn } from "./course.ts";
import { createDriver, type Role } from "./drive-player.ts";
import { readPlayhead } from "./lead-player.ts";
import type { AttachedPlayer, Marks, Session, SessionOptions } from "./session.ts";
import { type Ending, FIRST_VIEW, type Mode, reduceView, type ViewEvent } from "./session-view.ts";
import { shareMarks } from "./share-marks.ts";
import { stayConnected } from "./stay-connected.ts";
import { createStore } from "./store.ts";

const ROLES: Record<Mode, Role> = {
  presenting: "lead",
  following: "follow",
  commenting: "none",
  alone: "none",
};
const NO_MARKS: Marks = { pointer: null, strokes: [] };
/** After a restart, the presenter has this long to restore the session before another member who can does so. */
const PRESENTER_FIRST = 6 * SECOND;
/** In milliseconds. The first key of a comment pauses the player just before the comment is reported. */
const PAUSE_TO_COMMENT = 300;

/** Starts or joins a session, and stays in it until it ends or is left. */
export function openSession({ url, token, entry }: SessionOptions): Session {
  const view = createStore(FIRST_VIEW);
  const marks = createStore(NO_MARKS);
  const ended = new AbortController();
  const { signal } = ended;
  const arrival = { sessionId: entry.type === "join" ? entry.sessionId : newId(), tabKey: newId() };
  let player: AttachedPlayer | undefined;
  /** The socket that sent the newest state. Its clock outlives it, so a follower plays on while it reconnects. */
  let latest: { connection: Connection; course: Course | undefined } | undefined;
  let presence: Presence = { isBuffering: false, isAlone: false };
  let name = entry.type === "join" ? entry.name : undefined;
  let isCommenting = false;
  let actedAt = Number.NEGATIVE_INFINITY;

  function greeting(missingFor: number | undefined): TogetherRequest {
    const { sessionId, linkId, mode, canManage } = view.getState();
    const ids = { ...arrival, sessionId: sessionId ?? arrival.sessionId };
    if (entry.type === "start" && sessionId === null) {
      const first = { videoId: entry.videoId, position: 0, isPlaying: false, rate: 1 };
      return {
        type: "start",
        ...ids,
        linkId: entry.linkId,
        playhead: player ? readPlayhead(player, false) : first,
      };
    }
    const course = latest?.course;
    const isOwnTurn = missingFor !== undefined && (mode === "presenting" || missingFor > PRESENTER_FIRST);
    if (isOwnTurn && canManage && course) {
      // Whoever restores the session presents, and must not take everyone to where they were looking around.
      dispatch({ type: "cameBack" });
      return { type: "start", ...ids, linkId, playhead: pausedOn(course) };
    }
    return { type: "join", ...ids, name };
  }

  const sendPresence = () => send({ type: "presence", ...presence, name });

  function setPresence(change: Partial<Presence>): void {
    const next = { ...presence, ...change };
    if (next.isAlone !== presence.isAlone || next.isBuffering !== presence.isBuffering) {
      presence = next;
      sendPresence();
    }
  }

  function drive(): void {
    const { mode, ending } = view.getState();
    driver.update(ending || !latest ? "none" : ROLES[mode], player, latest?.connection.now);
    setPresence({ isAlone: ROLES[mode] === "none" });
  }

  function dispatch(event: ViewEvent): void {
    view.set(reduceView(view.getState(), event));
    drive();
  }

  function receiveState(state: Extract<TogetherMessage, { type: "state" }>, connection: Connection): void {
    const { playhead } = state;
    const isSameSocket = connection === latest?.connection;
    const before = view.getState();
    latest = { connection, course: playhead === "elsewhere" ? undefined : { playhead, now: connection.now } };
    dispatch(state);
    const { presenterId, videoId, mode } = view.getState();
    if (!isSameSocket || presenterId !== before.presenterId || videoId !== before.videoId) {
      sharing.resend();
      marks.set(mode === "presenting" ? NO_MARKS : { ...marks.getState(), pointer: null });
    }
  }

  function onMessage(message: TogetherMessage, connection: Connection): void {
    const shown = marks.getState();
    if (message.type === "state") {
      receiveState(message, connection);
    } else if (message.type === "pointer") {
      marks.set({ ...shown, pointer: message.point });
    } else if (message.type === "drawing") {
      marks.set({ ...shown, strokes: patchDrawing(shown.strokes, message) ?? [] });
    } else if (message.type === "welcome") {
      dispatch(message);
      sendPresence();
    } else if (message.type === "participants" || message.type === "refused") {
      dispatch(message);
    }
  }

  function finish(ending: Ending): void {
    ended.abort();
    stop();
    marks.set(NO_MARKS);
    dispatch({ type: "ended", ending });
  }

  const { send, stop } = stayConnected({
    ...{ url, token, greeting, onMessage },
    onLost() {
      marks.set(NO_MARKS);
      dispatch({ type: "disconnected" });
    },
    onEnd: finish,
  });
  function sendAsPresenter(request: TogetherRequest): void {
    const { mode, connection } = view.getState();
    if (mode === "presenting" && connection === "open") {
      send(request);
    }
  }
  const sharing = shareMarks(sendAsPresenter, signal);
  const driver = createDriver({
    signal,
    course: () => latest?.course,
    send: sendAsPresenter,
    onOwnAction() {
      actedAt = performance.now();
      dispatch({ type: "wentAlone", isCommenting });
    },
    onBuffering: (isBuffering) => setPresence({ isBuffering }),
    onAutoplay: (isRefused) => dispatch({ type: "autoplay", isRefused }),
  });

  return {
    subscribe: view.subscribe,
    getState: view.getState,
    marks,
    attach(attached) {
      player = attached;
      drive();
      return () => {
        player = player === attached ? undefined : player;
        drive();
      };
    },
    position: () => (latest?.course ? positionOn(latest.course) : 0),
    lookAround: () => dispatch({ type: "wentAlone", isCommenting: false }),
    comeBack() {
      dispatch({ type: "cameBack" });
      driver.unblock();
    },
    setCommenting(next) {
      if (next !== isCommenting) {
        isCommenting = next;
        const hasJustPaused = performance.now() - actedAt < PAUSE_TO_COMMENT;
        dispatch(next ? { type: "commentBegan", hasJustPaused } : { type: "commentEnded" });
      }
    },
    rename(next) {
      if (next !== name) {
        name = next;
        sendPresence();
      }
    },
    handOver: (to) => send({ type: "handOver", to }),
    takeOver: () => send({ type: "takeLead" }),
    sendPointer: sharing.sendPointer,
    sendDrawing: sharing.sendDrawing,
    leave: () => finish({ cause: "left", reason: "" }),
    end: () => send({ type: "end" }),
  };
}
