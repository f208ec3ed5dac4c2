// Decides what each socket sees. Nothing is queued: a socket is sent the difference between the session as it is
// and what it was last sent, so a slow or late one skips straight to the present.

import type { Stroke } from "@reelpass/shared/comments";
import { diffDrawing } from "@reelpass/shared/together/drawing-patch";
import type { SessionState } from "@reelpass/shared/together/messages";
import { type Marks, NO_MARKS } from "./marks.ts";
import type { Change, Session } from "./session.ts";
import { type Tab, toFrame, type Visitor } from "./tab.ts";

type Kind = Visitor["kind"];

function participantsFrame(session: Session, kind: Kind): Buffer {
  const participants = session.seats.map((seat) => ({
    id: seat.id,
    name: kind === "member" || seat.isNamedToGuests ? seat.name : null,
    guestNumber: seat.guestNumber,
    isMember: seat.isMember,
    isBuffering: seat.isBuffering,
    isAlone: seat.isAlone,
  }));
  return toFrame({ type: "participants", participants });
}

/** What all members, or all guests, see at one moment. Each frame is serialised once. */
class View {
  /** The state without its number, so that moves that a guest cannot see send them nothing. */
  readonly stateKey: string;
  readonly stateFrame: Buffer;
  readonly marks: Marks;
  readonly pointerFrame: Buffer;
  readonly #patches = new Map<readonly Stroke[], Buffer | undefined>();

  constructor({ lead, seq, isShown, marks }: Session, kind: Kind, isPresenter: boolean) {
    const isElsewhere = kind === "guest" && !isShown;
    const state: Omit<SessionState, "seq"> = {
      presenterId: lead.presenterId,
      playhead: isElsewhere ? "elsewhere" : lead.playhead,
      isHiddenFromGuests: kind === "member" && !isShown,
    };
    this.stateKey = JSON.stringify(state);
    this.stateFrame = toFrame({ type: "state", seq, ...state });
    this.marks = isElsewhere || isPresenter ? NO_MARKS : marks;
    this.pointerFrame = toFrame({ type: "pointer", point: this.marks.pointer });
  }

  patchFrom(drawing: readonly Stroke[]): Buffer | undefined {
    if (!this.#patches.has(drawing)) {
      const patch = diffDrawing(drawing, this.marks.drawing);
      this.#patches.set(drawing, patch && toFrame({ type: "drawing", ...patch }));
    }
    return this.#patches.get(drawing);
  }
}

export class Delivery {
  readonly #due = new Set<Session>();
  readonly #participants = new WeakMap<Session, Record<Kind, Buffer>>();

  /** Updates the session's sockets once the changes that have arrived together are all applied. */
  schedule(session: Session, change?: Change): void {
    if (change === "seats") {
      this.#participants.delete(session);
    }
    if (session.tabs.size > 0 && !this.#due.has(session)) {
      this.#due.add(session);
      setImmediate(() => {
        this.#due.delete(session);
        this.#update(session);
      });
    }
  }

  #update(session: Session): void {
    const views = new Map<string, View>();
    for (const [tab, { id }] of session.tabs) {
      if (tab.line.isFull) {
        continue;
      }
      this.#introduce(session, tab, id);
      // The check of a new video is under way, and schedules another update.
      if (session.isShown !== undefined) {
        const [{ kind }, isPresenter] = [tab.visitor, session.isPresenter(tab)];
        const view = views.get(kind + isPresenter) ?? new View(session, kind, isPresenter);
        views.set(kind + isPresenter, view);
        show(tab, view);
      }
    }
  }

  #introduce(session: Session, tab: Tab, selfId: string): void {
    const { sent, canManage } = tab;
    const { id: sessionId, linkId } = session.info;
    if (sent.welcome !== sessionId + canManage) {
      Object.assign(sent, { welcome: sessionId + canManage, participants: undefined, state: undefined });
      tab.send({ type: "welcome", sessionId, linkId, selfId, canManage });
    }
    const frames = this.#participants.get(session) ?? {
      member: participantsFrame(session, "member"),
      guest: participantsFrame(session, "guest"),
    };
    this.#participants.set(session, frames);
    const frame = frames[tab.visitor.kind];
    if (sent.participants !== frame) {
      sent.participants = frame;
      tab.line.send(frame);
    }
  }
}

function show({ sent, line }: Tab, view: View): void {
  const { pointer, drawing } = view.marks;
  const frames = [
    sent.state !== view.stateKey && view.stateFrame,
    sent.drawing !== drawing && view.patchFrom(sent.drawing),
    String(sent.pointer) !== String(pointer) && view.pointerFrame,
  ];
  Object.assign(sent, { state: view.stateKey, pointer, drawing });
  for (const frame of frames) {
    if (frame) {
      line.send(frame);
    }
  }
}
