// `start` and `join`: finds or creates the session, and seats the tab in it.

import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import type { TogetherRequest } from "@reelpass/shared/together/messages";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { closeRefused, findOpenLink } from "./access.ts";
import type { TogetherNeeds } from "./needs.ts";
import type { Session } from "./session.ts";
import { keyOf } from "./sessions.ts";
import type { Tab } from "./tab.ts";

type Arrival = Extract<TogetherRequest, { type: "start" | "join" }>;

export interface ArrivalNeeds extends TogetherNeeds {
  /** Asks the other processes for a session that this one has not heard of, and waits a moment for it. */
  askPeers(key: string): Promise<void>;
}

function findNoRoom(session: Session, tab: Tab, id: string): string | undefined {
  const { participants, guests, tabs } = TOGETHER_LIMITS;
  const others = session.seats.filter((seat) => seat.id !== id);
  const ownTabs = [...session.tabs].filter(([{ holder }, seat]) => holder === tab.holder && seat.id !== id);
  if (others.length >= participants) {
    return `A session can have at most ${participants} participants.`;
  }
  if (tab.visitor.kind === "guest" && others.filter(({ isMember }) => !isMember).length >= guests) {
    return `A session can have at most ${guests} guests.`;
  }
  return ownTabs.length >= tabs ? `One person can join a session from at most ${tabs} tabs.` : undefined;
}

/** Creates a session, or closes the tab with the reason why it cannot. */
function create({ sessions, now }: TogetherNeeds, tab: Tab, request: Arrival, presenterId: string) {
  const { teamId } = tab.visitor;
  const { sessionsPerTeam } = TOGETHER_LIMITS;
  if (request.type === "join") {
    return tab.close(TOGETHER_CLOSE.noSession, "That session is not on.");
  }
  if (!tab.canManage) {
    return tab.close(TOGETHER_CLOSE.notAllowed, "Only a member who can edit can start a session.");
  }
  if (sessions.ofTeam(teamId).length >= sessionsPerTeam) {
    return tab.close(TOGETHER_CLOSE.full, `A team can have at most ${sessionsPerTeam} sessions at once.`);
  }
  const { sessionId: id, linkId } = request;
  const playhead = { ...request.playhead, at: sessions.time() };
  return sessions.add(
    { id, teamId, linkId, firstVideoId: playhead.videoId, startedAt: now() },
    { term: 0, begunBy: sessions.processId, moves: 0, presenterId, awaitedId: null, playhead },
  );
}

export async function arrive(needs: ArrivalNeeds, tab: Tab, request: Arrival): Promise<void> {
  const { sessions } = needs;
  const { visitor } = tab;
  const { teamId } = visitor;
  const isMember = visitor.kind === "member";
  const key = keyOf({ teamId, id: request.sessionId });
  if (!isMember && request.type === "start") {
    return tab.close(TOGETHER_CLOSE.notAllowed, "Only a member can start a session.");
  }
  if (request.type === "join" && !sessions.find(key) && !sessions.endingOf(key)) {
    await needs.askPeers(key);
  }
  const startedFor = request.type === "start" ? request.linkId : null;
  const linkId = isMember ? startedFor : visitor.linkId;
  const link = linkId ? await findOpenLink(needs, teamId, linkId) : undefined;
  // The socket may have been open for some seconds.
  await closeRefused(needs, teamId, [tab]);
  const ending = sessions.endingOf(key);
  if (tab.isClosed) {
    return;
  }
  if (ending) {
    return tab.close(TOGETHER_CLOSE.ended, ending);
  }
  if (linkId && !link) {
    return tab.close(TOGETHER_CLOSE.notAllowed, "That link is not open, so nobody could join.");
  }

  const id = hashToken(`${isMember ? visitor.deviceId : visitor.linkId} ${request.tabKey}`).slice(0, 16);
  const found = sessions.find(key) ?? sessions.ofLink(startedFor ?? "");
  // To a guest, another link's session does not exist.
  const isOwn = isMember || found?.info.linkId === linkId;
  const session = (isOwn && found) || create(needs, tab, request, id);
  if (!session) {
    return;
  }
  const noRoom = findNoRoom(session, tab, id);
  if (noRoom) {
    return tab.close(TOGETHER_CLOSE.full, noRoom);
  }
  const name = isMember ? visitor.name : (request.type === "join" && request.name?.trim()) || null;
  const isNamedToGuests = isMember || link?.showsGuestNames === true;
  sessions.seat(session, tab, { id, name, isMember, isNamedToGuests, isBuffering: false, isAlone: false });
}
