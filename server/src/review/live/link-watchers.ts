// The open pages of one link, in this process. One round of reads serves them all, however many they are, and
// reads only what has changed. Nothing is sent until the link and each grant have been checked in that round.

import { CLOSE } from "@reelpass/shared/wire";
import { findGrant, findInForce, type Grant } from "../../sharing/access/grant-route.ts";
import { describeLink } from "../../sharing/access/shared-video.ts";
import { LiveList } from "./live-list.ts";
import { LiveVideo } from "./live-video.ts";
import { changedStacks, EMPTY_OUTLINE, type ReadOutline } from "./outline.ts";
import type { TeamChanges } from "./team-changes.ts";
import type { LiveNeeds, Watcher } from "./watcher.ts";

/** Closes the sockets whose access has ended, and returns the other watchers. */
export async function closeEnded(needs: LiveNeeds, watchers: Watcher[]): Promise<Watcher[]> {
  const inForce = await findInForce(needs, [...new Set(watchers.map(({ guest }) => guest.tokenHash))]);
  for (const { socket } of watchers.filter(({ guest }) => !inForce.has(guest.tokenHash))) {
    socket.close(CLOSE.notSignedIn, "Access to this video has ended.");
  }
  return watchers.filter(({ guest }) => inForce.has(guest.tokenHash));
}

/** Serialises everything about the link itself that its pages depend on. */
async function signatureOf(needs: LiveNeeds, grant: Grant): Promise<string> {
  const {
    tokenHash,
    email,
    viewerId,
    memberId,
    playingId,
    playingUntil,
    grantExpiresAt,
    commentsVersion,
    ...link
  } = grant;
  return JSON.stringify([link, await describeLink(needs, grant)]);
}

export class LinkWatchers {
  readonly watchers = new Set<Watcher>();
  #signature: string | undefined;
  #outline = EMPTY_OUTLINE;
  #showsEarlier = false;
  /** Set for a link to a collection. */
  #list: LiveList | undefined;
  /** By the video that their watchers want. */
  #videos = new Map<string | undefined, LiveVideo>();
  /** The stacks that the last update read. */
  #lastRead = new Set<string>();
  /** The stacks that the next update must read, whatever the outline says. */
  #doubted = new Set<string>();

  constructor(private readonly needs: LiveNeeds) {}

  get hasMore(): boolean {
    return [...this.#videos.values()].some(({ hasMore }) => hasMore);
  }

  /**
   * Has the next update repeat the last one's reads. Call it if the document changed during that update: a change
   * that was read and then undone would not show in the outline.
   */
  doubtLastUpdate(): void {
    this.#doubted = this.#lastRead;
  }

  /** Whether `update` has anything to do. Reads nothing from the database. */
  needsUpdate({ stacks, videoIds, mappedIds }: TeamChanges): boolean {
    const isWaiting = (watcher: Watcher) =>
      this.#list?.isSentTo(watcher) === false ||
      (this.#followsVideo(watcher) && watcher.videoState === undefined);
    return (
      stacks !== "none" ||
      this.hasMore ||
      [...videoIds, ...(this.#showsEarlier ? mappedIds : [])].some((videoId) =>
        this.#outline.stackOf.has(videoId),
      ) ||
      [...this.watchers].some(isWaiting)
    );
  }

  /** Has the next update read everything. Call it if this link has missed a round's changes. */
  reset(): void {
    this.#signature = undefined;
    this.#videos.clear();
  }

  /** Sends each page what it lacks. */
  async update(changes: TeamChanges, readOutline: ReadOutline): Promise<void> {
    const allowed = await closeEnded(this.needs, [...this.watchers]);
    if (!allowed[0]) {
      return this.reset();
    }
    const link = await findGrant(this.needs, allowed[0].guest.tokenHash);
    if (!link) {
      // That grant has ended between the two reads.
      return this.update(changes, readOutline);
    }
    const { isAllStale, stale } = await this.#findStale(link, changes, readOutline);
    const outline = this.#outline;
    this.#showsEarlier = link.earlierComments === 1;
    const touched = [...changes.videoIds].flatMap((videoId) => outline.stackOf.get(videoId) ?? []);
    this.#lastRead = new Set([...stale, ...touched]);
    if (link.collectionId) {
      this.#list ??= new LiveList(this.needs);
      await this.#list.update(link, outline, this.#lastRead, allowed);
      await this.#list.sendWhole(allowed);
    }

    const hasChanged = (wanted: string | undefined): boolean => {
      if (wanted === undefined) {
        return stale.size > 0 || touched.length > 0 || (this.#showsEarlier && changes.mappedIds.size > 0);
      }
      const stackId = outline.stackOf.get(wanted);
      // A pinned link's versions can be in several stacks, and a video that has gone is in none.
      const isInStale = link.collectionId && stackId ? stale.has(stackId) : stale.size > 0;
      const isRoundTouched = changes.mappedIds.has(wanted) || touched.includes(stackId ?? "");
      return isInStale || (this.#showsEarlier && isRoundTouched) || changes.videoIds.has(wanted);
    };
    const audiences = new Map<string | undefined, Watcher[]>();
    for (const watcher of allowed.filter((each) => this.#followsVideo(each))) {
      const audience = audiences.get(watcher.wanted) ?? [];
      audiences.set(watcher.wanted, audience);
      audience.push(watcher);
    }
    this.#videos = new Map([...this.#videos].filter(([wanted]) => audiences.has(wanted)));
    for (const [wanted, audience] of audiences) {
      const video = this.#videos.get(wanted) ?? new LiveVideo(this.needs, wanted);
      this.#videos.set(wanted, video);
      const hasNewcomer = audience.some(({ videoState }) => videoState === undefined);
      if (isAllStale || hasNewcomer || video.hasMore || hasChanged(wanted)) {
        await video.update(link, audience);
      }
    }
  }

  #followsVideo({ wanted }: Watcher): boolean {
    return wanted !== undefined || !this.#list;
  }

  /** Brings the outline up to date, and returns the stacks whose versions must be read again. */
  async #findStale(link: Grant, { stacks }: TeamChanges, readOutline: ReadOutline) {
    const signature = await signatureOf(this.needs, link);
    const isAllStale = stacks === "all" || signature !== this.#signature;
    const before = this.#outline;
    const after = isAllStale || stacks === "some" ? await readOutline(link) : before;
    const changed = after === before ? [] : changedStacks(before, after);
    const stale = new Set([...changed, ...(isAllStale ? after.stacks.keys() : this.#doubted)]);
    this.#signature = signature;
    this.#outline = after;
    this.#doubted = new Set();
    return { isAllStale, stale };
  }
}
