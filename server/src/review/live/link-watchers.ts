// The open pages of one link, in this process. One round of reads serves them all, however many they are.

import { setTimeout as sleep } from "node:timers/promises";
import type { SharedVideo } from "@reelpass/shared/api";
import { formatCommentCursor } from "@reelpass/shared/comment-feed";
import type { LiveMessage } from "@reelpass/shared/live";
import { CLOSE } from "@reelpass/shared/wire";
import pLimit from "p-limit";
import type { Logger } from "pino";
import type { WebSocket } from "ws";
import { ApiError } from "../../platform/http/api-error.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { findGrants, type Grant, type GrantNeeds } from "../../sharing/access/grant-route.ts";
import { listShown } from "../../sharing/access/list-shown.ts";
import { getByShareGrant } from "../../sharing/access/shared-video.ts";
import { findShown } from "../../sharing/access/shown-videos.ts";
import type { Guest } from "../comments/guest-comments.ts";
import { type ChangeNeeds, readChanges, readNewestCursor, toGuestChanges } from "../comments/read-changes.ts";

/** A burst of changes is sent as one. */
const MIN_SEND_INTERVAL = 50;
const MAX_UNSENT_BYTES = 8_000_000;

export interface LiveNeeds extends GrantNeeds, ChangeNeeds {
  log: Logger;
}

export interface Watcher {
  guest: Pick<Guest, "tokenHash" | "guestHash" | "linkId" | "teamId" | "email">;
  /** The video that it is about. Without one, it follows the link's newest version, or only a collection's list. */
  wanted: string | undefined;
  /** What it was last sent of the video and of the list, or undefined if it has been sent nothing. */
  videoState?: string;
  listState?: string;
}

type Audience = [WebSocket, Watcher][];

/** Sets the watcher's own address in the video, which was read with any one of the link's grants. */
function asSeenBy({ guest: { email } }: Watcher, video: SharedVideo): SharedVideo {
  return { ...video, viewerEmail: email };
}

/** Sends the message to the watchers whose last state differs, and returns those watchers. */
function sendIfNew(
  audience: Audience,
  key: "videoState" | "listState",
  state: string,
  message: LiveMessage,
): Set<Watcher> {
  const behind = audience.filter(([, watcher]) => watcher[key] !== state);
  for (const [socket, watcher] of behind) {
    watcher[key] = state;
    sendLive(
      socket,
      message.type === "video" ? { ...message, video: asSeenBy(watcher, message.video) } : message,
    );
  }
  return new Set(behind.map(([, watcher]) => watcher));
}

/** Sends a message, which may be serialised already. Drops a socket that has too much unsent data. */
export function sendLive(socket: WebSocket, message: LiveMessage | Buffer): void {
  if (socket.bufferedAmount > MAX_UNSENT_BYTES) {
    socket.terminate();
  } else {
    socket.send(Buffer.isBuffer(message) ? message : JSON.stringify(message), { binary: false });
  }
}

export class LinkWatchers {
  readonly watchers = new Map<WebSocket, Watcher>();
  readonly #serially = pLimit(1);
  /** How far the comments have been sent, by what the watchers want. */
  #cursors = new Map<string | undefined, string>();

  constructor(
    private readonly needs: LiveNeeds,
    readonly teamId: string,
  ) {}

  refresh(): void {
    if (this.#serially.pendingCount === 0) {
      void this.#serially(async () => {
        await this.#sendNews().catch((err) => this.#fail(err));
        await sleep(MIN_SEND_INTERVAL);
      });
    }
  }

  async #sendNews(): Promise<void> {
    const checked = [...this.watchers];
    const { inForce, grant } = await findGrants(this.needs, [
      ...new Set(checked.map(([, { guest }]) => guest.tokenHash)),
    ]);
    const allowed = checked.filter(([socket, { guest }]) => {
      if (!inForce.has(guest.tokenHash)) {
        socket.close(CLOSE.notSignedIn, "Access to this video has ended.");
      }
      return inForce.has(guest.tokenHash);
    });

    if (!grant) {
      return;
    }
    if (grant.collectionId) {
      const message = { type: "videos", videos: await listShown(this.needs, grant) } as const;
      sendIfNew(allowed, "listState", hashToken(JSON.stringify(message)), message);
    }
    const wantedIds = new Set(
      allowed.map(([, { wanted }]) => wanted).filter((wanted) => wanted || !grant.collectionId),
    );
    this.#cursors = new Map([...this.#cursors].filter(([wanted]) => wantedIds.has(wanted)));
    for (const wanted of wantedIds) {
      await this.#sendVideo(
        grant,
        wanted,
        allowed.filter(([, watcher]) => watcher.wanted === wanted),
      );
    }
  }

  async #sendVideo(link: Grant, wanted: string | undefined, audience: Audience): Promise<void> {
    const videoId = await findShown(this.needs.database, link, wanted);
    if (!videoId) {
      sendIfNew(audience, "videoState", "", { type: "notShown" });
      return;
    }
    const grant = { ...link, videoId };
    const video = await getByShareGrant(this.needs, grant);
    const before =
      this.#cursors.get(wanted) ?? formatCommentCursor(await readNewestCursor(this.needs, grant));
    const changes = await readChanges(this.needs, grant, before);
    this.#cursors.set(wanted, changes.cursor);
    const told = sendIfNew(
      audience,
      "videoState",
      JSON.stringify({ ...video, commentsVersion: undefined, viewerEmail: undefined }),
      {
        type: "video",
        video,
      },
    );
    const messageFor = (guest: Pick<Guest, "guestHash" | "linkId">): LiveMessage => ({
      type: "comments",
      ...toGuestChanges(guest, changes),
    });
    const authors = new Set(changes.changed.map(({ guestHash }) => guestHash));
    const forOthers = Buffer.from(JSON.stringify(messageFor({ linkId: link.linkId, guestHash: "" })));
    for (const [socket, watcher] of audience) {
      // Even with no changes, the cursor tells a page that has just connected whether it has missed any.
      if (told.has(watcher) || changes.cursor !== before) {
        sendLive(socket, authors.has(watcher.guest.guestHash) ? messageFor(watcher.guest) : forOthers);
      }
    }
    if (changes.more) {
      this.refresh();
    }
  }

  /** Closes every socket, since access could not be checked. The pages fall back to polling, and reconnect. */
  #fail(err: unknown): void {
    // A refusal means that the video was removed between two of the reads.
    this.needs.log[err instanceof ApiError ? "debug" : "error"](
      { err },
      "could not update a link's open pages",
    );
    for (const socket of this.watchers.keys()) {
      socket.close(CLOSE.tryLater, "The server cannot check your access right now.");
    }
  }
}
