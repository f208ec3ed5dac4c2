// The open pages of one team's links, in this process. A round reads what has changed in the team, and updates
// only the links that it concerns. The others' grants are checked together, so an idle round is two queries.

import { setTimeout as sleep } from "node:timers/promises";
import { CLOSE } from "@reelpass/shared/wire";
import pLimit from "p-limit";
import { ApiError } from "../../platform/http/api-error.ts";
import { closeEnded, LinkWatchers } from "./link-watchers.ts";
import { createOutlineReader } from "./outline.ts";
import { TeamChangeReader } from "./team-changes.ts";
import { type LiveNeeds, sendLive, type Watcher } from "./watcher.ts";

/** A burst of changes is sent as one. */
const MIN_SEND_INTERVAL = 50;

export class TeamWatchers {
  readonly #links = new Map<string, LinkWatchers>();
  readonly #serially = pLimit(1);
  readonly #changes: TeamChangeReader;

  constructor(
    private readonly needs: LiveNeeds,
    teamId: string,
  ) {
    this.#changes = new TeamChangeReader(needs, teamId);
  }

  get watchers(): Watcher[] {
    return [...this.#links.values()].flatMap(({ watchers }) => [...watchers]);
  }

  add(watcher: Watcher): void {
    const { linkId } = watcher.guest;
    const link = this.#links.get(linkId) ?? new LinkWatchers(this.needs);
    this.#links.set(linkId, link);
    link.watchers.add(watcher);
    watcher.socket.on("close", () => link.watchers.delete(watcher));
    this.refresh();
  }

  /**
   * Forgets the links that have no open page, and returns whether any link is left. This waits for a timer, so
   * that a page that moves from one video to the next finds its link's list still in memory.
   */
  prune(): boolean {
    for (const [linkId, { watchers }] of this.#links) {
      if (watchers.size === 0) {
        this.#links.delete(linkId);
      }
    }
    return this.#links.size > 0;
  }

  refresh(): void {
    if (this.#serially.pendingCount === 0) {
      void this.#serially(async () => {
        await this.#runRound().catch((err) => this.#fail(err, [...this.#links.values()]));
        await sleep(MIN_SEND_INTERVAL);
      });
    }
  }

  async #runRound(): Promise<void> {
    const changes = await this.#changes.read();
    const readOutline = createOutlineReader(this.needs.database.sql);
    const links = [...this.#links.values()];
    const busy = new Set(links.filter((link) => link.needsUpdate(changes)));
    await closeEnded(
      this.needs,
      links.flatMap((link) => (busy.has(link) ? [] : [...link.watchers])),
    );
    for (const link of busy) {
      await link.update(changes, readOutline).catch((err) => this.#fail(err, [link]));
    }
    this.#sendInvitations();
    if (busy.size > 0 && (await this.#changes.isBehind())) {
      for (const link of busy) {
        link.doubtLastUpdate();
      }
    }
    if ([...busy].some(({ hasMore }) => hasMore)) {
      this.refresh();
    }
  }

  /** Call it after the round's checks, which have closed the sockets whose access has ended. */
  #sendInvitations(): void {
    for (const [linkId, { watchers }] of this.#links) {
      const invitation = this.needs.sessions.ofLink(linkId)?.invitation ?? null;
      const json = JSON.stringify(invitation);
      for (const watcher of watchers) {
        if (watcher.wantsInvitation && watcher.invitation !== json) {
          watcher.invitation = json;
          sendLive(watcher, { type: "together", invitation });
        }
      }
    }
  }

  /** Closes the links' sockets, since access could not be checked. The pages fall back to polling, and reconnect. */
  #fail(err: unknown, links: LinkWatchers[]): void {
    // A refusal means that the video was removed between two of the reads.
    this.needs.log[err instanceof ApiError ? "debug" : "error"]({ err }, "could not update open pages");
    for (const link of links) {
      for (const { socket } of link.watchers) {
        socket.close(CLOSE.tryLater, "The server cannot check your access right now.");
      }
      link.watchers.clear();
      link.reset();
    }
  }
}
