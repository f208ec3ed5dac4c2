// One session, as this process knows it: its own tabs, the other processes' participants, and the shared lead.

import type { Invitation, Participant, SessionSummary } from "@reelpass/shared/together/messages";
import type { Clock } from "../../platform/config/clock.ts";
import { guestNumberFor } from "./guest-numbers.ts";
import { type Lead, sceneOf, withDropout, withPresenter } from "./lead.ts";
import { type Marks, NO_MARKS } from "./marks.ts";
import type { Tab } from "./tab.ts";

/** What never changes about a session. */
export interface SessionInfo {
  id: string;
  teamId: string;
  linkId: string | null;
  firstVideoId: string;
  startedAt: number;
}

/** A participant, as the processes tell one another. */
export interface Seat extends Participant {
  /** Counts the session's arrivals, so that a tab's newest socket wins. */
  connection: number;
  isNamedToGuests: boolean;
}

export type Change = "lead" | "seats" | "marks" | "shown";

export interface SessionHost {
  processId: string;
  /** The server time that this process's sockets are told. */
  time: Clock;
  /** `isOwn` is false for a change that another process has reported. */
  changed(session: Session, change: Change, isOwn: boolean): void;
}

export class Session {
  readonly tabs = new Map<Tab, Seat>();
  /** By process. */
  readonly remote = new Map<string, { seats: Seat[]; silentTicks: number }>();
  marks = NO_MARKS;
  /** Numbers the states that this process sends. */
  seq = 1;
  /** The highest `connection` that this process has seen, which outlasts the seat that had it. */
  lastConnection = 0;
  /** What the last check of the link found. It says nothing about any other video. */
  #shown: { videoId: string; isShown: boolean } | undefined;

  constructor(
    readonly info: SessionInfo,
    public lead: Lead,
    private readonly host: SessionHost,
  ) {}

  /** Everyone on every process, each tab once, in an order that all processes share. */
  get seats(): Seat[] {
    const all = [...this.tabs.values(), ...[...this.remote.values()].flatMap(({ seats }) => seats)];
    all.sort((a, b) => Number(a.id > b.id) - Number(a.id < b.id) || a.connection - b.connection);
    return [...new Map(all.map((seat) => [seat.id, seat])).values()];
  }

  seatOf(id: string | null): Seat | undefined {
    return this.seats.find((seat) => seat.id === id);
  }

  isPresenter(tab: Tab): boolean {
    return this.tabs.get(tab)?.id === this.lead.presenterId;
  }

  /** Whether the link shows the presenter's video, or undefined until that has been checked. */
  get isShown(): boolean | undefined {
    if (this.info.linkId === null) {
      return true;
    }
    return this.#shown?.videoId === this.lead.playhead.videoId ? this.#shown.isShown : undefined;
  }

  get invitation(): Invitation {
    const presenter = this.seatOf(this.lead.presenterId);
    return { sessionId: this.info.id, presenterName: presenter?.isNamedToGuests ? presenter.name : null };
  }

  get summary(): SessionSummary {
    const { id, linkId, firstVideoId } = this.info;
    return {
      sessionId: id,
      presenterName: this.seatOf(this.lead.presenterId)?.name ?? null,
      linkId,
      videoId: this.lead.playhead.videoId,
      firstVideoId,
      participantCount: this.seats.length,
    };
  }

  setShown(videoId: string, isShown: boolean): void {
    if (this.tabs.size > 0 && (this.#shown?.videoId !== videoId || this.#shown.isShown !== isShown)) {
      this.#shown = { videoId, isShown };
      this.seq += 1;
      this.host.changed(this, "shown", true);
    }
  }

  setLead(lead: Lead, isOwn = true): void {
    if (sceneOf(lead) !== sceneOf(this.lead)) {
      this.marks = NO_MARKS;
    }
    if (lead.playhead.videoId !== this.lead.playhead.videoId) {
      this.#shown = undefined;
    }
    this.lead = lead;
    this.seq += 1;
    this.host.changed(this, "lead", isOwn);
  }

  setPresenter(id: string): void {
    this.setLead(withPresenter(this.lead, id, this.host.processId));
  }

  dropPresenter(): void {
    this.setLead(withDropout(this.lead, this.host.time(), this.host.processId));
  }

  setMarks(marks: Partial<Marks>, isOwn = true): void {
    this.marks = { ...this.marks, ...marks };
    this.host.changed(this, "marks", isOwn);
  }

  /** Seats a tab, or changes what is known of it. */
  setSeat(tab: Tab, facts: Seat): void {
    const seat = { ...facts, guestNumber: guestNumberFor(facts, this.seats) };
    if (JSON.stringify(this.tabs.get(tab)) !== JSON.stringify(seat)) {
      this.tabs.set(tab, seat);
      this.host.changed(this, "seats", true);
    }
  }

  remove(tab: Tab): void {
    const wasPresenter = this.isPresenter(tab);
    if (this.tabs.delete(tab)) {
      // Only a session with tabs here is checked, so the answer would go stale.
      this.#shown = this.tabs.size > 0 ? this.#shown : undefined;
      this.host.changed(this, "seats", true);
      if (wasPresenter && !this.seatOf(this.lead.presenterId)) {
        this.dropPresenter();
      }
    }
  }

  /** Replaces another process's participants, and notes that the process is alive. */
  setRemoteSeats(processId: string, seats: Seat[]): void {
    const before = this.remote.get(processId)?.seats ?? [];
    this.lastConnection = Math.max(this.lastConnection, ...seats.map(({ connection }) => connection));
    if (seats.length > 0) {
      this.remote.set(processId, { seats, silentTicks: 0 });
    } else {
      this.remote.delete(processId);
    }
    if (JSON.stringify(before) !== JSON.stringify(seats)) {
      this.host.changed(this, "seats", false);
      // Two processes may have given out the same number.
      for (const [tab, seat] of this.tabs) {
        if (seat.guestNumber && seats.some(({ guestNumber }) => guestNumber === seat.guestNumber)) {
          this.setSeat(tab, seat);
        }
      }
    }
  }
}
