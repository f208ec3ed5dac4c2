// Who gets an encoder slot, and who gives one up. Slots are shared equally between teams, and a team's share
// between its viewers. Where they do not divide evenly, they are held in turns.

export interface Party {
  teamId: string;
  /** A grant, a member's device or a ticket. */
  viewerId: string;
}

export interface Slot {
  owner: Party;
  /**
   * `awaited` has a request waiting for it, `ahead` is making segments that nobody has requested yet, and
   * `resting` uses no CPU: it is far enough ahead, or waits for an upload.
   */
  state: "awaited" | "ahead" | "resting";
  /** Whether it has run long enough to be worth its start. */
  hasHadTurn: boolean;
}

const STATE_ORDER = ["resting", "ahead", "awaited"];

const isSameTeam = (first: Party, second: Party) => first.teamId === second.teamId;
const isSameViewer = (first: Party, second: Party) =>
  isSameTeam(first, second) && first.viewerId === second.viewerId;

function sharesOf(party: Party, slots: Slot[]) {
  return {
    team: slots.filter(({ owner }) => isSameTeam(owner, party)).length,
    viewer: slots.filter(({ owner }) => isSameViewer(owner, party)).length,
  };
}

/** Returns each team's next request, most deserving first. The queue's order decides between equals. */
export function rankRequests<Request extends Party>(queue: Request[], slots: Slot[]): Request[] {
  const byTeam = new Map<string, Request>();
  for (const request of queue) {
    const best = byTeam.get(request.teamId);
    if (!best || sharesOf(request, slots).viewer < sharesOf(best, slots).viewer) {
      byTeam.set(request.teamId, request);
    }
  }
  return [...byTeam.values()].sort(
    (first, second) => sharesOf(first, slots).team - sharesOf(second, slots).team,
  );
}

/** Returns the slot that `party` may take over, if any. The order of `slots` decides between equals. */
export function findSlotToTake<Held extends Slot>(party: Party, slots: Held[]): Held | undefined {
  const own = sharesOf(party, slots);
  return slots
    .map((slot) => ({ slot, ...sharesOf(slot.owner, slots) }))
    .filter(({ slot, team, viewer }) => {
      const lead = isSameTeam(slot.owner, party) ? viewer - own.viewer : team - own.team;
      // With a lead of one the two only swap places, so the holder first gets something done.
      const isOwed = lead > 1 || (lead === 1 && (slot.state === "ahead" || slot.hasHadTurn));
      return slot.state === "resting" || isOwed;
    })
    .sort(
      (first, second) =>
        STATE_ORDER.indexOf(first.slot.state) - STATE_ORDER.indexOf(second.slot.state) ||
        second.team - first.team ||
        second.viewer - first.viewer,
    )[0]?.slot;
}

/** Moves a party's team to the back of the queue, and the party itself to the back of its team. */
export function sendToBack<Request extends Party>(queue: Set<Request>, party: Party): void {
  for (const isSame of [isSameTeam, isSameViewer]) {
    for (const request of [...queue].filter((other) => isSame(other, party))) {
      queue.delete(request);
      queue.add(request);
    }
  }
}
