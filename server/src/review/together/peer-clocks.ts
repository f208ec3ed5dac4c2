// Converts another process's server time to this one's. A bulletin says when it was sent, and can only be late, so
// the smallest difference seen lately is the offset, give or take the fastest delivery.

/** Old samples go, because two machines' clocks drift. */
const KEPT_TICKS = 20;

export class PeerClocks {
  /** For each recent tick, newest first, the smallest difference by process. */
  #samples = [new Map<string, number>()];

  /** Notes a bulletin's times, and returns what to add to a time on its sender's clock. */
  observe(processId: string, sentAt: number, receivedAt: number): number {
    const offsets = this.#samples.map((samples) => samples.get(processId) ?? Infinity);
    const difference = receivedAt - sentAt;
    this.#samples[0]?.set(processId, Math.min(difference, offsets[0] ?? Infinity));
    return Math.min(difference, ...offsets);
  }

  tick(): void {
    this.#samples = [new Map(), ...this.#samples.slice(0, KEPT_TICKS - 1)];
  }
}
