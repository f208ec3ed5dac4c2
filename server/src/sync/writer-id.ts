// The Yjs client id under which this process writes. Each start takes a new one: a stored id could come back with
// a disk snapshot, and would then be used at clocks that devices already hold other writes for.

import { newClientId } from "@reelpass/shared/ids";
import * as Y from "yjs";

export class WriterId {
  #id = newClientId();
  /** How far this process has written in each team. */
  readonly #clocks = new Map<string, number>();

  /**
   * Returns the client id to write with. Call it under the team's lock, before writing to its loaded
   * document.
   */
  idFor(teamId: string, doc: Y.Doc): number {
    // The database has lost a commit, as in a failover.
    if (Y.getState(doc.store, this.#id) < (this.#clocks.get(teamId) ?? 0)) {
      this.#id = newClientId();
      this.#clocks.clear();
    }
    return this.#id;
  }

  /** Records this process's clock in the team's document. Call it once the write is committed. */
  recordClock(teamId: string, doc: Y.Doc): void {
    const clock = Y.getState(doc.store, this.#id);
    if (clock > 0) {
      this.#clocks.set(teamId, clock);
    }
  }
}
