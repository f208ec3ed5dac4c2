// Who presents, and where they are. Every process holds a copy and keeps the newer of two, so the processes agree
// whatever the order in which they hear of changes, and need no lock.

import { type Playhead, positionAt } from "@reelpass/shared/together/playhead";

export interface Lead {
  /** Rises with each change of presenter. */
  term: number;
  /** The process that began the term, which settles a tie. */
  begunBy: string;
  /** Counts the presenter's moves in this term. */
  moves: number;
  presenterId: string | null;
  /** The presenter who dropped out, while nobody has taken over. */
  awaitedId: string | null;
  playhead: Playhead;
}

/** Returns a positive number if `a` is the newer, and 0 if they are the same. Taking over beats a dropout. */
export function compareLeads(a: Lead, b: Lead): number {
  return (
    a.term - b.term ||
    Number(a.presenterId !== null) - Number(b.presenterId !== null) ||
    Number(a.begunBy > b.begunBy) - Number(a.begunBy < b.begunBy) ||
    a.moves - b.moves
  );
}

export function withMove(lead: Lead, playhead: Playhead): Lead {
  return { ...lead, moves: lead.moves + 1, playhead };
}

export function withPresenter(lead: Lead, presenterId: string | null, processId: string): Lead {
  return { ...lead, term: lead.term + 1, begunBy: processId, moves: 0, presenterId, awaitedId: null };
}

/** Pauses where the others have got to, so that nobody's picture jumps. */
export function withDropout(lead: Lead, time: number, processId: string): Lead {
  const { isWaiting, ...playhead } = lead.playhead;
  return {
    ...withPresenter(lead, null, processId),
    awaitedId: lead.presenterId,
    playhead: { ...playhead, position: positionAt(lead.playhead, time), isPlaying: false, at: time },
  };
}

/** Names what a pointer and a drawing belong to: one presenter's turn on one video. */
export function sceneOf({ term, begunBy, playhead }: Lead): string {
  return `${term} ${begunBy} ${playhead.videoId}`;
}
