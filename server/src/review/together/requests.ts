// What a participant can ask for, and who may.

import { LIMITS } from "@reelpass/shared/limits";
import { type DrawingPatch, patchDrawing } from "@reelpass/shared/together/drawing-patch";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import type { Refusal, TogetherRequest } from "@reelpass/shared/together/messages";
import type { Playhead } from "@reelpass/shared/together/playhead";
import { CLOSE } from "@reelpass/shared/wire";
import { findShownByLink } from "../../sharing/access/shown-videos.ts";
import { withMove } from "./lead.ts";
import type { TogetherNeeds } from "./needs.ts";
import type { Seat, Session } from "./session.ts";
import { keyOf } from "./sessions.ts";
import type { Tab } from "./tab.ts";

export type SessionRequest = Exclude<TogetherRequest, { type: "start" | "join" | "ping" }>;

const REFUSAL_MESSAGES: Record<Refusal, string> = {
  notPresenter: "Only the presenter can do that.",
  notAllowed: "Only a member who can edit can do that.",
  notShown: "This link does not show that video.",
  noParticipant: "That participant has left.",
};

async function move(
  { sessions, database }: TogetherNeeds,
  session: Session,
  tab: Tab,
  playhead: Playhead,
): Promise<Refusal | undefined> {
  const { videoId } = playhead;
  const { visitor } = tab;
  const time = sessions.time();
  const isKnownShown = videoId === session.lead.playhead.videoId && session.isShown;
  if (session.isPresenter(tab) && visitor.kind === "guest" && !isKnownShown) {
    if ((await findShownByLink(database, visitor.linkId, videoId)) !== videoId) {
      return "notShown";
    }
  }
  if (!session.isPresenter(tab)) {
    return "notPresenter";
  }
  const { stampAge, stampLead } = TOGETHER_LIMITS;
  const at = Math.min(Math.max(playhead.at, time - stampAge), time + stampLead);
  session.setLead(withMove(session.lead, { ...playhead, at }));
}

function draw(session: Session, tab: Tab, patch: DrawingPatch): void {
  const { drawingStrokes, drawingPoints } = LIMITS;
  const drawing = patchDrawing(session.marks.drawing, patch);
  if (!drawing) {
    return;
  }
  if (drawing.length > drawingStrokes || drawing.flatMap(({ points }) => points).length > drawingPoints) {
    const reason = `A drawing can have at most ${drawingStrokes} strokes and ${drawingPoints} points.`;
    tab.close(CLOSE.overLimit, reason);
  } else {
    session.setMarks({ drawing });
  }
}

async function apply(
  needs: TogetherNeeds,
  session: Session,
  tab: Tab,
  seat: Seat,
  request: SessionRequest,
): Promise<Refusal | undefined> {
  const isPresenter = session.isPresenter(tab);
  // Marks that are still on their way when the lead changes are dropped without a reply.
  const mayMark = isPresenter && (seat.isMember || session.isShown !== false);
  switch (request.type) {
    case "move":
      return move(needs, session, tab, request.playhead);
    case "pointer":
      if (mayMark) {
        session.setMarks({ pointer: request.point });
      }
      return;
    case "drawing":
      if (mayMark) {
        draw(session, tab, request);
      }
      return;
    case "presence": {
      const { isBuffering, isAlone } = request;
      const name = seat.isMember || request.name === undefined ? seat.name : request.name.trim() || null;
      session.setSeat(tab, { ...seat, isBuffering, isAlone, name });
      return;
    }
    case "handOver":
      if (!isPresenter && !tab.canManage) {
        return "notPresenter";
      }
      if (!session.seatOf(request.to)) {
        return "noParticipant";
      }
      if (request.to !== session.lead.presenterId) {
        session.setPresenter(request.to);
      }
      return;
    case "takeLead":
      if (isPresenter) {
        return;
      }
      if (!tab.canManage && session.lead.presenterId !== null) {
        return "notAllowed";
      }
      session.setPresenter(seat.id);
      return;
    case "end":
      if (!tab.canManage) {
        return "notAllowed";
      }
      needs.sessions.end(keyOf(session.info), "A member ended the session.");
      return;
  }
}

export async function answerRequest(needs: TogetherNeeds, tab: Tab, request: SessionRequest): Promise<void> {
  const session = needs.sessions.ofTab(tab);
  const seat = session?.tabs.get(tab);
  if (!session || !seat) {
    return tab.close(CLOSE.badMessage, "Send start or join first.");
  }
  const refusal = await apply(needs, session, tab, seat, request);
  if (refusal) {
    tab.send({ type: "refused", request: request.type, refusal, message: REFUSAL_MESSAGES[refusal] });
  }
}
