// Every session that is on, in memory. Each process knows them all, so that it can invite its own pages.

import { EventEmitter } from "node:events";
import { newId } from "@reelpass/shared/ids";
import { TOGETHER_CLOSE } from "@reelpass/shared/together/close-codes";
import type { Clock } from "../../platform/config/clock.ts";
import type { Lead } from "./lead.ts";
import { type Change, type Seat, Session, type SessionHost, type SessionInfo } from "./session.ts";
import type { Tab } from "./tab.ts";

/** How many ended sessions are remembered, so that a late message or a reconnecting tab does not bring one back. */
const REMEMBERED_ENDINGS = 10_000;

/** A member chooses a session's id, so it is unique only within the team. */
export const keyOf = ({ teamId, id }: Pick<SessionInfo, "teamId" | "id">) => `${teamId} ${id}`;

interface Events {
  changed: [session: Session, change: Change, isOwn: boolean];
  /** A team's invitations or its list of sessions changed. */
  listed: [teamId: string];
  /** This process ended a session. */
  ended: [key: string, reason: string];
}

export class Sessions extends EventEmitter<Events> implements SessionHost {
  readonly processId = newId();
  readonly #byKey = new Map<string, Session>();
  readonly #byLink = new Map<string, Session>();
  readonly #byTab = new WeakMap<Tab, Session>();
  readonly #endings = new Map<string, string>();
  readonly #listings = new WeakMap<Session, string>();

  constructor(readonly time: Clock) {
    super();
  }

  get all(): Session[] {
    return [...this.#byKey.values()];
  }

  find(key: string): Session | undefined {
    return this.#byKey.get(key);
  }

  ofLink(linkId: string): Session | undefined {
    return this.#byLink.get(linkId);
  }

  ofTab(tab: Tab): Session | undefined {
    return this.#byTab.get(tab);
  }

  ofTeam(teamId: string): Session[] {
    return this.all.filter(({ info }) => info.teamId === teamId);
  }

  /** Returns why a session was ended, if it was. */
  endingOf(key: string): string | undefined {
    return this.#endings.get(key);
  }

  add(info: SessionInfo, lead: Lead): Session {
    const session = new Session(info, lead, this);
    this.#byKey.set(keyOf(info), session);
    if (info.linkId) {
      this.#byLink.set(info.linkId, session);
    }
    this.#list(session);
    return session;
  }

  /** Seats a tab in place of its earlier socket, if it has one. A presenter who returns leads again. */
  seat(session: Session, tab: Tab, seat: Omit<Seat, "connection">): void {
    const earlier = [...session.tabs].find(([, { id }]) => id === seat.id)?.[0];
    session.lastConnection += 1;
    this.#byTab.set(tab, session);
    session.setSeat(tab, { ...seat, connection: session.lastConnection });
    earlier?.closeAsReplaced();
    if ([session.lead.presenterId, session.lead.awaitedId].includes(seat.id)) {
      session.setPresenter(seat.id);
    }
  }

  changed(session: Session, change: Change, isOwn: boolean): void {
    if (this.find(keyOf(session.info)) === session) {
      this.emit("changed", session, change, isOwn);
      if (change !== "marks") {
        this.#list(session);
      }
    }
  }

  /** Drops a session from this process only. A member can start it again under the same id. */
  forget({ info }: Session): void {
    this.#byKey.delete(keyOf(info));
    this.#byLink.delete(info.linkId ?? "");
    this.emit("listed", info.teamId);
  }

  /** Ends a session for good, and closes its sockets with the reason. */
  end(key: string, reason: string, isOwn = true): void {
    this.#endings.set(key, reason);
    const [oldest] = this.#endings.keys();
    if (oldest && this.#endings.size > REMEMBERED_ENDINGS) {
      this.#endings.delete(oldest);
    }
    const session = this.find(key);
    if (session) {
      this.forget(session);
      for (const tab of [...session.tabs.keys()]) {
        tab.close(TOGETHER_CLOSE.ended, reason);
      }
    }
    if (isOwn) {
      this.emit("ended", key, reason);
    }
  }

  #list(session: Session): void {
    const listing = JSON.stringify([session.summary, session.invitation]);
    if (this.#listings.get(session) !== listing) {
      this.#listings.set(session, listing);
      this.emit("listed", session.info.teamId);
    }
  }
}
