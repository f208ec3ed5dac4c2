// What one process tells the others about one session, in a write and read pair. Each report has the whole lead, and
// each tick's has the sender's participants too, so the next report mends a lost one.

import type { Stroke } from "@reelpass/shared/comments";
import { type DrawingPatch, diffDrawing, patchDrawing } from "@reelpass/shared/together/drawing-patch";
import { compareLeads, type Lead, sceneOf } from "./lead.ts";
import type { Marks } from "./marks.ts";
import type { Seat, Session, SessionInfo } from "./session.ts";
import { keyOf, type Sessions } from "./sessions.ts";

/** A playing lead is restamped once the estimate of its process's clock has moved by this many milliseconds. */
const RESTAMP_BEYOND = 8;

export interface Report {
  info: SessionInfo;
  lead: Lead;
  seats?: Seat[];
  /** From the presenter's process. `edition` counts its patches, which shows when one was lost. */
  marks?: { pointer: Marks["pointer"]; edition: number; patch: DrawingPatch | undefined };
}

/** How much a report holds. Each level adds to the one before. */
export const DETAIL = { lead: 0, seats: 1, wholeDrawing: 2 };

const startedBefore = (a: SessionInfo, b: SessionInfo) =>
  a.startedAt < b.startedAt || (a.startedAt === b.startedAt && a.id < b.id);

export class Reports {
  /** The drawing as it was last reported, by this process or to it. */
  readonly #drawings = new WeakMap<Session, { scene: string; edition: number; strokes: readonly Stroke[] }>();

  constructor(private readonly sessions: Sessions) {}

  write(session: Session, detail: number): Report {
    const { info, lead, tabs, marks, remote } = session;
    const seats = [...tabs.values()];
    const report: Report = { info, lead, ...(detail >= DETAIL.seats && { seats }) };
    if (remote.size > 0 && seats.some(({ id }) => id === lead.presenterId)) {
      const [last, scene] = [this.#drawings.get(session), sceneOf(lead)];
      const patch =
        last?.scene === scene && detail < DETAIL.wholeDrawing
          ? diffDrawing(last.strokes, marks.drawing)
          : { keep: 0, extend: [], add: [...marks.drawing] };
      const edition = (last?.edition ?? 0) + (patch ? 1 : 0);
      this.#drawings.set(session, { scene, edition, strokes: marks.drawing });
      report.marks = { pointer: marks.pointer, edition, patch };
    }
    return report;
  }

  /** Applies a report, whose times are `offset` behind this process's. Returns false if a patch has been missed. */
  read(processId: string, offset: number, { info, seats, marks, ...report }: Report): boolean {
    const { playhead } = report.lead;
    const lead = { ...report.lead, playhead: { ...playhead, at: playhead.at + offset } };
    const session = this.sessions.find(keyOf(info)) ?? this.#adopt(info, lead);
    if (!session || session.info.linkId !== info.linkId) {
      return true;
    }
    if (seats) {
      session.setRemoteSeats(processId, seats);
      for (const [tab, own] of [...session.tabs]) {
        if (seats.some(({ id, connection }) => id === own.id && connection > own.connection)) {
          tab.closeAsReplaced();
        }
      }
    }
    const order = compareLeads(lead, session.lead);
    const hasDrifted = Math.abs(lead.playhead.at - session.lead.playhead.at) > RESTAMP_BEYOND;
    if (order > 0 || (order === 0 && marks && playhead.isPlaying && hasDrifted)) {
      session.setLead(lead, false);
    }
    return order < 0 || !marks || this.#readMarks(session, marks);
  }

  #readMarks(session: Session, { pointer, edition, patch }: NonNullable<Report["marks"]>): boolean {
    const [last, scene] = [this.#drawings.get(session), sceneOf(session.lead)];
    const base =
      last?.scene === scene && last.edition === edition - (patch ? 1 : 0) ? last.strokes : undefined;
    const strokes = patch && (base || patch.keep === 0) ? patchDrawing(base ?? [], patch) : base;
    if (strokes) {
      this.#drawings.set(session, { scene, edition, strokes });
    }
    session.setMarks({ pointer, ...(strokes && { drawing: strokes }) }, false);
    return strokes !== undefined;
  }

  /** Adds a session that another process holds. Of two for one link the earlier stays, and takes in the other's tabs. */
  #adopt(info: SessionInfo, lead: Lead): Session | undefined {
    const rival = this.sessions.ofLink(info.linkId ?? "");
    if (!rival) {
      return this.sessions.add(info, lead);
    }
    if (startedBefore(rival.info, info)) {
      return undefined;
    }
    this.sessions.forget(rival);
    const session = this.sessions.add(info, lead);
    session.seq = rival.seq + 1;
    for (const [tab, seat] of rival.tabs) {
      this.sessions.seat(session, tab, { ...seat, guestNumber: undefined });
    }
    rival.tabs.clear();
    return session;
  }
}
